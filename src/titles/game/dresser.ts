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
      if (player) await this.#dress(player.name, false);
    });
  }

  /** Somebody has given up this name, or has joined under it: the game may have lost a title while they were away. */
  review(name: string): void {
    this.#inTurn(() => this.#dress(name, true));
  }

  /** Checks all who are online, and each of Herald's teams, which goes if nobody needs it. */
  inspect(isAfterAbsence: boolean): void {
    this.#inTurn(async () => {
      const { console, config, players } = this.#server;
      for (const { name } of players) await this.#dress(name, isAfterAbsence);
      // A title or a name may have been lost meanwhile by somebody who never comes back.
      for (const id of isAfterAbsence ? await this.#outfits.ids() : []) {
        const outfit = await this.#outfits.get(id);
        if (outfit && outfit.show !== 'team') await this.#dress(outfit.player.name, false);
      }
      if (!console.hasReplies || (config.titles.show !== 'team' && !isAfterAbsence)) return;
      for (const [, team = ''] of (await console.run('team list')).matchAll(OUR_TEAM)) {
        const outfit = await this.#outfits.get(team);
        if (outfit) await this.#dress(outfit.player.name, false);
        else await console.run(`team remove ${team}`);
      }
    });
  }

  /** Gives a name the title of whoever has it now. With `isDoubtful`, that is put on even if it is believed to be. */
  async #dress(name: string, isDoubtful: boolean): Promise<void> {
    if (!isPlayerName(name)) return;
    const old = await this.#outfits.get(teamOf(name));
    const player = await this.#bearerOf(name, old);
    if (old?.player.uuid !== undefined && old.player.uuid !== player.uuid) {
      await this.#move(old);
      return this.#dress(name, isDoubtful);
    }

    const { show, priority } = this.#server.config.titles;
    const translate = this.#wardrobe.translateOn?.(this.#server.config.name);
    const { worn } = await this.#wardrobe.titles.of(accountOfPlayer(player), translate);
    const isSameWay = old?.show === show && old.priority === priority;
    if (old && (!worn || !isSameWay)) await this.#undress(old);
    if (!worn || (isSameWay && old.value === worn.value && !isDoubtful)) return;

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

  /** Whoever is on this server under the name, or wore a title here under it and has not lost it, or last had it anywhere. */
  async #bearerOf(name: string, outfit: Outfit | undefined): Promise<Player> {
    const { players } = this.#wardrobe;
    const online = this.#server.playerNamed(name);
    if (online) return players.identified(online);
    const wearer = outfit?.player.uuid && (await players.among([accountOfPlayer(outfit.player)]));
    return wearer && teamOf(wearer.name) === teamOf(name) ? wearer : players.named(name);
  }

  /** Takes a title off a name that its wearer has lost. A plugin may go by UUID, so under their new one it goes on anew. */
  async #move(outfit: Outfit): Promise<void> {
    await this.#undress(outfit);
    const wearer =
      this.#server.players.find(({ uuid }) => uuid === outfit.player.uuid) ??
      (await this.#wardrobe.players.among([accountOfPlayer(outfit.player)]));
    if (wearer) await this.#dress(wearer.name, true);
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
