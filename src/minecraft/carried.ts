// What a player carries, as the server tells it over RCON.

import { readAs } from '../items/input.ts';
import { type Inventory, type Item, WORN } from '../items/item.ts';
import { partsOf } from '../items/syntaxes/vanilla/data.ts';
import { dataGet, isDataReply, readData } from '../items/syntaxes/vanilla/data-get.ts';
import { aroundStacks } from '../items/syntaxes/vanilla/stack.ts';
import { Refusal } from '../text/refusal.ts';
import type { Entry } from '../text/snbt/read.ts';
import { isAtLeast, readVersion } from '../text/version.ts';
import type { RemoteConsole } from './remote-console.ts';
import { targetOf } from './selectors.ts';

interface Server {
  readonly version: string;
  readonly console: Pick<RemoteConsole, 'run'>;
}

/** What players type in chat to show what they hold, and all that they carry. */
export const showsItem = (said: string): boolean => /\[item\]/i.test(said);
export const showsInventory = (said: string): boolean => /\[inv\]/i.test(said);

export const notOnline = (name: string): Refusal => new Refusal(`${name} is not online.`);

/** Undefined where the player has nothing there. */
async function ask<T>(server: Server, name: string, path: string, read: (data: Entry) => T): Promise<T | undefined> {
  if (!isAtLeast(server.version, '1.13')) throw new Refusal('A server tells what players carry only from 1.13 on.');
  const reply = (await server.console.run(`data get entity ${targetOf(name)} ${path}`)).trim();
  if (isDataReply(reply)) return readAs(dataGet.label, { source: reply }, () => read(readData(reply)));
  if (reply.includes('Found no elements matching')) return undefined;
  if (reply.includes('No entity was found')) throw notOnline(name);
  throw new Refusal('The server did not answer /data get as the game does. A plugin may have taken that command over.');
}

const stackReader = ({ version }: Server): ((entry: Entry) => Item) =>
  aroundStacks({
    isFromServer: true,
    stringsAreText: readVersion(version) !== undefined && isAtLeast(version, '1.21.5'),
  }).stack;

/** What is in a player's main hand, if anything. */
export const heldBy = (name: string, server: Server): Promise<Item | undefined> =>
  ask(server, name, 'SelectedItem', stackReader(server));

export async function inventoryOf(name: string, server: Server): Promise<Inventory> {
  const stack = stackReader(server);
  const slotOf = (entry: Entry): number => Number(partsOf(entry).find(({ key }) => key === 'Slot')?.value);
  const readCarried = (data: Entry): [number, Item][] =>
    partsOf(data, 'list').map((entry) => [slotOf(entry), stack(entry)]);
  const readWorn = (data: Entry): [number, Item][] =>
    partsOf(data).flatMap((entry) =>
      Object.entries(WORN).flatMap(([place, slot]): [number, Item][] =>
        place === entry.key ? [[slot, stack(entry)]] : [],
      ),
    );

  const carried = await ask(server, name, 'Inventory', readCarried);
  // Since 1.21.5 armour and the off hand are kept apart.
  const worn = isAtLeast(server.version, '1.21.5') ? await ask(server, name, 'equipment', readWorn) : [];
  return new Map([...(carried ?? []), ...(worn ?? [])]);
}
