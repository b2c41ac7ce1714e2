interface Seat {
  readonly name: string;
  readonly uuid?: string;
  /** The name with its team's prefix and suffix, as the join line had it. */
  readonly shownAs?: string;
  /**
   * `knocking`: identified, and may yet be turned away. `missing`: not in the server's list any more, though the log may
   * have lines of theirs still to come.
   */
  readonly state: 'known' | 'knocking' | 'arriving' | 'playing' | 'leaving' | 'missing';
  /** The roster's `moment` when the log last told of them. */
  readonly notedAt?: number;
}

// Players who have left keep a seat for their UUID, until there are this many seats.
const MAX_SEATS = 10_000;
// The list can be ahead of the log by this much.
const GRACE_MS = 5000;

/** Who is on a server, by its log and checked against its own list. */
export class Roster {
  /** False until the server has started in our sight or listed its players: others may be on it unseen. */
  isComplete = false;
  /** Counts what the log has told. */
  moment = 0;
  readonly #seats = new Map<string, Seat>();
  #checkedAt = 0;

  get players(): { name: string; uuid?: string }[] {
    return [...this.#seats.values()]
      .filter(({ state }) => state === 'playing' || state === 'arriving')
      .map(({ name, uuid }) => ({ name, uuid }));
  }

  /** Whether a line could be by or about somebody of exactly this name. */
  has(name: string): boolean {
    return (this.#seats.get(name)?.state ?? 'known') !== 'known';
  }

  /** Whether lines that no player can write have just announced this player's join or leave. */
  expects(name: string): boolean {
    const state = this.#seats.get(name)?.state;
    return state === 'knocking' || state === 'arriving' || state === 'leaving';
  }

  /** Whether their join line has been read, and no sign of their leaving since. */
  hasJoined(name: string): boolean {
    const seat = this.#seats.get(name);
    return seat?.state === 'playing' && seat.shownAs !== undefined;
  }

  uuidOf(name: string): string | undefined {
    return this.#seats.get(name)?.uuid;
  }

  isShownAs(name: string, shown: string): boolean {
    return this.#seats.get(name)?.shownAs === shown;
  }

  /** The length of the player's suffix, if `text` starts with them as they were shown at their join. */
  suffixAt(name: string, text: string): number {
    const shown = this.#seats.get(name)?.shownAs;
    return shown && text.startsWith(shown) ? shown.length - shown.lastIndexOf(name) - name.length : 0;
  }

  /** Takes the log's word for a player. */
  note(name: string, change: Partial<Omit<Seat, 'name'>>): void {
    this.#change(name, { ...change, notedAt: ++this.moment });
  }

  /**
   * Takes the server's own word for who is on it, which was asked for at the moment `askedAt`. It may be older than what
   * the log has told since, so that stands.
   */
  check(listed: readonly { name: string; uuid: string }[], askedAt = this.moment): void {
    const isOutdated = (name: string): boolean => (this.#seats.get(name)?.notedAt ?? 0) > askedAt;
    const names = new Set(listed.map(({ name }) => name));
    const now = Date.now();
    for (const { name, state } of this.#seats.values()) {
      if (names.has(name) || state === 'known' || isOutdated(name)) continue;
      this.#change(name, { state: state === 'missing' && now - this.#checkedAt > GRACE_MS ? 'known' : 'missing' });
    }
    for (const { name, uuid } of listed) this.#change(name, isOutdated(name) ? { uuid } : { uuid, state: 'playing' });
    this.isComplete = true;
    this.#checkedAt = now;
  }

  /** The server is starting or gone, so nobody is on it; or, unless `isCertain`, nobody is known to be. */
  empty(isCertain = true): void {
    this.#seats.clear();
    this.isComplete = isCertain;
  }

  #change(name: string, change: Partial<Omit<Seat, 'name'>>): void {
    this.#seats.set(name, { name, state: 'known', ...this.#seats.get(name), ...change });
    if (this.#seats.size <= MAX_SEATS) return;
    for (const seat of this.#seats.values()) if (seat.state === 'known') this.#seats.delete(seat.name);
  }
}
