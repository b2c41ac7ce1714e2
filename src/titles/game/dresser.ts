import { z } from 'zod';
import { type Account, accountOfPlayer, type Player } from '../../accounts/account.ts';
import type { Players } from '../../accounts/players.ts';
import { WAYS_TO_SHOW } from '../../config/titles.ts';
import type { GameServer } from '../../minecraft/server.ts';
import type { Store } from '../../store/store.ts';
import type { Table } from '../../store/table.ts';
import { describe, type Log, Trouble } from '../../system/log.ts';
import { Turns } from '../../system/turns.ts';
import type { Translate } from '../../template/values.ts';
import { isPlayerName } from '../../text/player-names.ts';
import { plainText } from '../../text/spell.ts';
import { prefixOf } from '../title.ts';
import type { Titles } from '../titles.ts';
import { type Fitting, METHODS, OUR_TEAM, teamOf } from './methods.ts';

/** What Herald has put on a name, so that it can take exactly that off, even after the config has changed. */
const outfitSchema = z.object({
  player: z.object({ name: z.string(), uuid: z.string().optional() }),
  show: z.enum(WAYS_TO_SHOW),
  priority: z.number(),
  /** The title's value, once the server has taken it. */
  value: z.string().optional(),
  prefix: z.string(),
});
type Outfit = z.infer<typeof outfitSchema>;

export interface Wardrobe {
  readonly store: Store;
  readonly titles: Titles;
  readonly players: Players;
  readonly log: Log;
  /** For `[lang]` in a title, into the language of a server's players. */
  translateOn?(server: string): Translate;
}

/** On servers that Herald no longer has. On the others an outfit goes when its title has been taken off. */
export function forgetOutfits(store: Store, { name, uuid }: Player, servers: readonly GameServer[]): Promise<void> {
  return store.table({ name: 'outfit', format: 1, schema: outfitSchema }).sweep((outfit, id) => {
    const isTheirs = outfit.player.uuid === undefined ? id.endsWith(`:${teamOf(name)}`) : outfit.player.uuid === uuid;
    return isTheirs && !servers.some(({ config }) => id.startsWith(`${config.key}:`)) ? undefined : outfit;
  });
}

/** Keeps what one server shows before each name in step with what is worn. */
export class Dresser {
  readonly #server: GameServer;
  readonly #wardrobe: Wardrobe;
  readonly #outfits: Table<Outfit>;
  readonly #trouble: Trouble;
  readonly #turns = new Turns();

  constructor(server: GameServer, wardrobe: Wardrobe) {
    this.#server = server;
    this.#wardrobe = wardrobe;
    this.#outfits = wardrobe.store.table({ name: `outfit:${server.config.key}`, format: 1, schema: outfitSchema });
    this.#trouble = new Trouble(wardrobe.log);
  }

  async prefixOf(name: string): Promise<string | undefined> {
    return (await this.#outfits.get(teamOf(name)))?.prefix;
  }

  /** A person's titles have changed. */
  refresh(accounts: readonly Account[]): void {
    this.#inTurn(async () => {
      const player = await this.#wardrobe.players.among(accounts);
      if (player) await this.#dress(player, false);
    });
  }

  /** The game may have lost a title, or another team taken the player, while they were away. */
  greet(player: Player, formerly?: string): void {
    this.#inTurn(async () => {
      const old = formerly === undefined ? undefined : await this.#outfits.get(teamOf(formerly));
      if (old && (old.player.uuid ?? player.uuid) === player.uuid) await this.#undress(old);
      await this.#dress(player, true);
    });
  }

  /** Checks all who are online, and each of Herald's teams, which goes if nobody needs it. */
  inspect(isAfterAbsence: boolean): void {
    this.#inTurn(async () => {
      const { console, config, players } = this.#server;
      for (const player of players) await this.#dress(player, isAfterAbsence);
      // A title may have been lost meanwhile by somebody who never comes back.
      for (const id of isAfterAbsence ? await this.#outfits.ids() : []) {
        const outfit = await this.#outfits.get(id);
        if (outfit && outfit.show !== 'team') await this.#review(outfit);
      }
      if (!console.hasReplies || (config.titles.show !== 'team' && !isAfterAbsence)) return;
      for (const [, team = ''] of (await console.run('team list')).matchAll(OUR_TEAM)) {
        const outfit = await this.#outfits.get(team);
        if (outfit) await this.#review(outfit);
        else await console.run(`team remove ${team}`);
      }
    });
  }

  /** Its player may have been renamed on another server, or while the console was away. The title then moves. */
  async #review(outfit: Outfit): Promise<void> {
    const account = accountOfPlayer(outfit.player);
    // The stored name can be an old one for a while, when another server's log is being caught up on.
    const online = this.#server.players.find((each) => accountOfPlayer(each) === account);
    const player = online ?? (await this.#wardrobe.players.among([account])) ?? outfit.player;
    const isRenamed = teamOf(player.name) !== teamOf(outfit.player.name);
    if (isRenamed) await this.#undress(outfit);
    await this.#dress(isRenamed ? player : outfit.player, isRenamed);
  }

  /** With `isDoubtful`, the title is put on even if it is believed to be. */
  async #dress(player: Player, isDoubtful: boolean): Promise<void> {
    if (!isPlayerName(player.name)) return;
    const { show, priority } = this.#server.config.titles;
    const translate = this.#wardrobe.translateOn?.(this.#server.config.name);
    const { worn } = await this.#wardrobe.titles.of(accountOfPlayer(player), translate);
    const old = await this.#outfits.get(teamOf(player.name));
    const isSameWay = old?.show === show && old.priority === priority;
    // Under a name that has changed hands, a permission plugin's prefix is still the last owner's own.
    const isAnothers = old !== undefined && old.show !== 'team' && old.player.uuid !== player.uuid;
    if (old && !isAnothers && (!worn || !isSameWay)) await this.#undress(old);
    if (!worn || (isSameWay && !isAnothers && old.value === worn.value && !isDoubtful)) return;

    const fitting = this.#fitting(player, isSameWay, priority);
    if (!fitting.isOnline && !isSameWay && (show === 'team' || player.uuid === undefined)) return;
    // Noted first: the log may show the prefix, or Herald may die, before the server has answered.
    const outfit = { player, show, priority, value: worn.value, prefix: plainText(prefixOf(worn.runs)) };
    await this.#outfits.set(teamOf(player.name), { ...outfit, value: undefined });
    this.#server.expectPrefix(player.name, outfit.prefix);
    if (await METHODS[show].put(worn, fitting)) await this.#outfits.set(teamOf(player.name), outfit);
    else if (isSameWay) await this.#undress(outfit);
    else await this.#outfits.delete(teamOf(player.name));
  }

  async #undress({ player, show, priority }: Outfit): Promise<void> {
    await METHODS[show].take(this.#fitting(player, true, priority));
    await this.#outfits.delete(teamOf(player.name));
  }

  #fitting(player: Player, wasOn: boolean, priority: number): Fitting {
    const { config, console, version } = this.#server;
    return {
      player,
      isOnline: this.#server.playerNamed(player.name) !== undefined,
      wasOn,
      version,
      showing: { ...config.titles, priority },
      run: (command) => console.run(command),
      send: (command) => console.send(command),
    };
  }

  // What the server misses here is made good when the player joins or RCON comes back.
  #inTurn(work: () => Promise<void>): void {
    const { console, config } = this.#server;
    this.#turns
      .take('', async () => (console.isConnected ? this.#wardrobe.store.patiently(work) : undefined))
      .catch(
        (error: unknown) =>
          console.isConnected && this.#trouble.report(`Cannot show a title on ${config.name}: ${describe(error)}`),
      );
  }
}
