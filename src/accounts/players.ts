import { z } from 'zod';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';
import type { Player } from './account.ts';

const known = z.object({ name: z.string(), uuid: z.string() });
type Known = z.infer<typeof known>;

/** Which UUID goes by which name today. */
export class Players {
  readonly #byName: Table<Known>;
  readonly #byUuid: Table<Known>;

  constructor(store: Store) {
    this.#byName = store.table({ name: 'player-name', format: 1, schema: known });
    this.#byUuid = store.table({ name: 'player', format: 1, schema: known });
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

  /** Records a sighting. The name that the player had before is free for its next owner. */
  async saw({ name, uuid }: Known): Promise<void> {
    const player = { name, uuid };
    await this.#byUuid.update(uuid, async (before) => {
      if (before && before.name !== name) {
        await this.#byName.update(before.name.toLowerCase(), (owner) => (owner?.uuid === uuid ? undefined : owner));
      }
      await this.#byName.update(name.toLowerCase(), (owner) =>
        owner?.uuid === uuid && owner.name === name ? owner : player,
      );
      return before?.name === name ? before : player;
    });
  }
}
