import { EventEmitter } from 'node:events';
import { z } from 'zod';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { isOfflineUuid, isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';
import { type Account, idIn, type Player } from './account.ts';
import { NameIndex } from './name-index.ts';

/** `since` is when they were first seen under this name. */
const known = z.object({ name: z.string(), uuid: z.string(), since: z.number().optional() });
type Known = z.infer<typeof known>;
/** A stranger has been sighted, as in the server's list, and nothing that they did has been dealt with yet. */
const sighted = known.extend({ isStranger: z.literal(true).optional() });

/** Whether a name seen with both has changed hands. On an offline-mode server the same person has another UUID. */
const areRivals = (a: string, b: string): boolean => a !== b && !isOfflineUuid(a) && !isOfflineUuid(b);

const playerOf = ({ name, uuid }: Known): Player => ({ name, uuid });

/** Which UUID goes by which name today. */
export class Players extends EventEmitter<{
  /** Whoever had this name has it no longer. */
  vacated: [name: string];
}> {
  readonly index: NameIndex;
  readonly #byName: Table<Known>;
  readonly #byUuid: Table<z.infer<typeof sighted>>;

  constructor(store: Store) {
    super();
    this.setMaxListeners(0);
    this.index = new NameIndex(store);
    this.#byName = store.table({ name: 'player-name', format: 1, schema: known });
    this.#byUuid = store.table({ name: 'player', format: 1, schema: sighted });
  }

  /** Whoever has this name now, spelt as they spell it. One who has not been seen has no UUID. */
  async named(name: string): Promise<Player> {
    const owner = await this.#byName.get(name.toLowerCase());
    return owner ? playerOf(owner) : { name };
  }

  /** The UUID that their server gave, or else that of whoever has the name. */
  async identified(player: Player): Promise<Player> {
    return player.uuid ? player : this.named(player.name);
  }

  /** As `named`, for a name that somebody typed. */
  async typed(text: string): Promise<Player> {
    const player = await this.named(text.trim());
    if (player.uuid === undefined && !isPlayerName(player.name)) {
      throw new Refusal(
        `"${player.name}" is not a player's name. A name has up to 16 letters, digits and underscores.`,
      );
    }
    return player;
  }

  /** The player among a person's accounts, unless a command with their last name would now reach somebody else. */
  async among(accounts: readonly Account[]): Promise<Player | undefined> {
    const player = await this.lastSeen(accounts);
    if (player?.uuid === undefined) return player;
    const { uuid = player.uuid } = await this.named(player.name);
    return areRivals(uuid, player.uuid) ? undefined : player;
  }

  /** The player among a person's accounts, under the name that they had when last seen. */
  async lastSeen(accounts: readonly Account[]): Promise<Player | undefined> {
    const [uuid, name] = [idIn(accounts, 'minecraft'), idIn(accounts, 'name')];
    if (uuid === undefined) return name === undefined ? undefined : { name };
    const player = await this.#byUuid.get(uuid);
    return player && playerOf(player);
  }

  /**
   * Records a sighting. A name that the player had before is free for its next owner. Several logs are caught up on in no
   * order, so one that is older than a change of name does not undo it.
   */
  async saw({ name, uuid }: Known, at = Date.now()): Promise<{ isStranger: boolean }> {
    const player = { name, uuid, since: at };
    const isLater = (other: Known | undefined): boolean => (other?.since ?? 0) > at;
    const vacated: string[] = [];
    const { isStranger = false } = await this.#byUuid.update(uuid, async (before) => {
      if (before && before.name !== name) {
        if (isLater(before)) return before;
        await this.#release(before);
        vacated.push(before.name);
      }
      await this.#byName.update(name.toLowerCase(), async (owner) => {
        if (isLater(owner) || (owner?.uuid === uuid && owner.name === name)) return owner;
        if (owner?.name !== name) await this.index.add(name);
        if (owner && areRivals(owner.uuid, uuid)) vacated.push(owner.name);
        return player;
      });
      return before?.name === name ? before : { ...(before ?? { isStranger: true as const }), ...player };
    });
    for (const each of vacated) this.emit('vacated', each);
    return { isStranger };
  }

  /** They are no stranger from now on. */
  async acquaint(uuid: string): Promise<void> {
    await this.#byUuid.update(uuid, (player) => player && { ...player, isStranger: undefined });
  }

  async forget(accounts: readonly Account[]): Promise<void> {
    const uuid = idIn(accounts, 'minecraft');
    if (uuid === undefined) return;
    await this.#byUuid.update(uuid, async (player) => {
      if (player) await this.#release(player);
      return undefined;
    });
  }

  async #release({ name, uuid }: Known): Promise<void> {
    await this.#byName.update(name.toLowerCase(), async (owner) => {
      if (owner?.uuid !== uuid) return owner;
      await this.index.remove(name);
      return undefined;
    });
  }
}
