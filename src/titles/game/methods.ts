// The ways in which a server can show a title, with no plugin of ours.

import { createHash } from 'node:crypto';
import type { Player } from '../../accounts/account.ts';
import type { Showing } from '../../config/titles.ts';
import { checkedName, targetOf } from '../../minecraft/selectors.ts';
import type { ValuesOf } from '../../template/values.ts';
import { format } from '../../text/format.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Held } from '../ledger.ts';
import { prefixOf } from '../title.ts';

export interface Fitting {
  readonly player: Player;
  readonly isOnline: boolean;
  /** Whether Herald has put a title on this player in this way, and not taken it off. */
  readonly wasOn: boolean;
  readonly showing: Showing;
  readonly version: string;
  /** For the sake of the reply, so it is refused where there are none. */
  run(command: string): Promise<string>;
  send(command: string): Promise<unknown>;
}

interface Method {
  /** Says whether the title is on now. */
  put(held: Held, fitting: Fitting): Promise<boolean>;
  take(fitting: Fitting): Promise<void>;
}

export const OUR_TEAM = /\[(herald\.[0-9a-f]{9})\]/g;

/** One team a player, since teammates share /teammsg and see each other invisible. Members are names, so it goes by name. */
export function teamOf(name: string): string {
  return `herald.${createHash('sha256').update(name.toLowerCase()).digest('hex').slice(0, 9)}`;
}

// Nothing escapes a quote in a plugin's argument.
const unquoted = (text: string): string => text.replace(/["“”]/g, "'");

const team: Method = {
  async put({ runs }, { player, isOnline, wasOn, version, run }) {
    const name = teamOf(player.name);
    const isIn = async (some: string): Promise<boolean> =>
      !/^Test failed/.test(await run(`execute if entity @a[name=${targetOf(player.name)},team=${some}]`));
    const setPrefix = async (): Promise<void> => {
      const reply = await run(`team modify ${name} prefix ${format(prefixOf(runs), 'json', { version })}`);
      if (reply.includes('<--[HERE]'))
        throw new Refusal(
          `the server refused a team's prefix. Teams need 1.13 or later: set titles.show to none for an older one.`,
        );
    };

    // Whose team a player is in can be asked only while they are online. Joining would silently take them out of it.
    if (!isOnline) return wasOn && setPrefix().then(() => true);
    const isFree = await isIn('');
    if (!isFree && !(await isIn(name))) return false;
    if (isFree) await run(`team add ${name}`);
    await setPrefix();
    if (isFree) await run(`team join ${name} ${checkedName(player.name)}`);
    return true;
  },
  async take({ player, send }) {
    await send(`team remove ${teamOf(player.name)}`);
  },
};

const userOf = ({ player }: Fitting): string => `lp user ${player.uuid ?? checkedName(player.name)} meta`;

// `setprefix` would delete the player's other prefixes.
const luckperms: Method = {
  async put({ runs }, fitting) {
    await luckperms.take(fitting);
    await fitting.send(
      `${userOf(fitting)} addprefix ${fitting.showing.priority} "${unquoted(format(prefixOf(runs), 'legacy'))}"`,
    );
    return true;
  },
  async take(fitting) {
    await fitting.send(`${userOf(fitting)} removeprefix ${fitting.showing.priority}`);
  },
};

function valuesOf({ player, version }: Fitting, held?: Held): ValuesOf<'title-command'> {
  const runs = held?.runs ?? [];
  return {
    player_name: checkedName(player.name),
    player_uuid: player.uuid ?? '',
    title_id: held?.title.id ?? '',
    title: unquoted(held?.words ?? ''),
    title_legacy: unquoted(format(runs, 'legacy')),
    title_minimessage: unquoted(format(runs, 'minimessage')),
    title_json: format(runs, 'json', { version }),
  };
}

const command: Method = {
  async put(held, fitting) {
    for (const template of fitting.showing.set) await fitting.send(template(valuesOf(fitting, held)));
    return true;
  },
  async take(fitting) {
    for (const template of fitting.showing.clear) await fitting.send(template(valuesOf(fitting)));
  },
};

const none: Method = { put: async () => false, take: async () => {} };

export const METHODS = { team, luckperms, command, none } satisfies Record<Showing['show'], Method>;
