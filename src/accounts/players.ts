import { z } from 'zod';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';
import { type Account, idIn, type Player } from './account.ts';
import { NameIndex } from './name-index.ts';

const known = z.object({ name: z.string(), uuid: z.string() });
type Known = z.infer<typeof known>;
/** A stranger has been sighted, as in the server's list, and nothing that they did has been dealt with yet. */
const sighted = known.extend({ isStranger: z.literal(true).optional() });

/** Which UUID goes by which name today. */
export class Players {
  readonly index: NameIndex;
  readonly #byName: Table<Known>;
  readonly #byUuid: Table<z.infer<typeof sighted>>;

  constructor(store: Store) {
    this.index = new NameIndex(store);
    this.#byName = store.table({ name: 'player-name', format: 1, schema: known });
    this.#byUuid = store.table({ name: 'player', format: 1, schema: sighted });
  }

  /** Whoever has this name now, spelt as they spell it. One who has not been seen has no UUID. */
  async named(name: string): Promise<Player> {
    return (await this.#byName.get(name.toLowerCase())) ?? { name };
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

  /** The player among a person's accounts, under the name that they had when last seen. */
  async among(accounts: readonly Account[]): Promise<Player | undefined> {
    const [uuid, name] = [idIn(accounts, 'minecraft'), idIn(accounts, 'name')];
    if (uuid === undefined) return name === undefined ? undefined : { name };
    const player = await this.#byUuid.get(uuid);
    return player && { name: player.name, uuid };
  }

  /** Records a sighting. A name that the player had before is free for its next owner. */
  async saw({ name, uuid }: Known): Promise<{ isStranger: boolean }> {
    const player = { name, uuid };
    const { isStranger = false } = await this.#byUuid.update(uuid, async (before) => {
      if (before && before.name !== name) await this.#release(before);
      await this.#byName.update(name.toLowerCase(), async (owner) => {
        if (owner?.name !== name) await this.index.add(name);
        return owner?.uuid === uuid && owner.name === name ? owner : player;
      });
      return before?.name === name ? before : { ...(before ?? { isStranger: true as const }), ...player };
    });
    return { isStranger };
  }

  /** They are no stranger from now on. */
  async acquaint(uuid: string): Promise<void> {
    await this.#byUuid.update(uuid, (player) => player && { name: player.name, uuid });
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
