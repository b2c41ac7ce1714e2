import { Refusal } from '../text/refusal.ts';
import type { Entry } from '../text/snbt/read.ts';
import { isAtLeast } from '../text/version.ts';
import type { Item } from './item.ts';
import { readAs } from './mistake.ts';
import { partsOf } from './syntaxes/vanilla/data.ts';
import { dataGet, isDataReply, readData } from './syntaxes/vanilla/data-get.ts';
import { aroundStacks } from './syntaxes/vanilla/stack.ts';

/** As much of a server as it takes to look at a player's items. */
export interface Console {
  readonly version: string | undefined;
  run(command: string): Promise<string>;
}

interface Player {
  readonly name: string;
  readonly uuid?: string;
}

/** By the game's numbers: 0 to 8 the hotbar, 9 to 35 the rest, then those of `WORN`. */
export type Inventory = ReadonlyMap<number, Item>;

export const WORN = { head: 103, chest: 102, legs: 101, feet: 100, offhand: -106 };

export const notOnline = (name: string): Refusal => new Refusal(`${name} is not online.`);

/** Undefined where the player has nothing there. */
async function ask<T>(
  server: Console,
  { name, uuid }: Player,
  path: string,
  read: (data: Entry) => T,
): Promise<T | undefined> {
  if (!isAtLeast(server.version ?? '', '1.13'))
    throw new Refusal('A server tells what players carry only from 1.13 on.');
  // In quotes, no name can pass for a selector.
  const reply = (await server.run(`data get entity ${uuid ?? JSON.stringify(name)} ${path}`)).trim();
  if (isDataReply(reply)) return readAs(dataGet.label, reply, () => read(readData(reply)));
  if (reply.includes('Found no elements matching')) return undefined;
  if (reply.includes('No entity was found')) throw notOnline(name);
  throw new Refusal('The server did not answer /data get as the game does. A plugin may have taken that command over.');
}

const stackReader = ({ version }: Console): ((entry: Entry) => Item) =>
  aroundStacks(version !== undefined && isAtLeast(version, '1.21.5')).stack;

/** What is in a player's main hand, if anything. */
export const heldBy = (player: Player, server: Console): Promise<Item | undefined> =>
  ask(server, player, 'SelectedItem', stackReader(server));

export async function inventoryOf(player: Player, server: Console): Promise<Inventory> {
  const stack = stackReader(server);
  const slotOf = (entry: Entry): number => Number(partsOf(entry).find(({ key }) => key === 'Slot')?.value);
  const carried = await ask(server, player, 'Inventory', (data) =>
    partsOf(data, 'list').map((entry) => [slotOf(entry), stack(entry)] as const),
  );
  // Since 1.21.5 armour and the off hand are kept apart.
  const worn = isAtLeast(server.version ?? '', '1.21.5')
    ? await ask(server, player, 'equipment', (data) =>
        Object.entries(WORN).flatMap(([name, slot]) =>
          partsOf(data).flatMap((entry) => (entry.key === name ? [[slot, stack(entry)] as const] : [])),
        ),
      )
    : [];
  return new Map([...(carried ?? []), ...(worn ?? [])]);
}
