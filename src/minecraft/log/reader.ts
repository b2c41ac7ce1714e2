import type { Pattern } from '../../config/patterns.ts';
import type { GameEvent } from './event.ts';
import { type Entry, rawBetween } from './header.ts';
import { lessonIn } from './lessons.ts';
import { Prefixes } from './prefixes.ts';
import { Roster } from './roster.ts';
import { type Reading, UNSIGNED, vanillaReadings } from './vanilla.ts';

// Lines that quote what a player typed or named. No pattern of an owner's may claim one.
const PRIVATE = /^[^:]* (?:issued server command|lost connection): |^(?:Named entity|Villager) \S+\[|^\[[^:]+: .*\]$/;

/** Makes events of a server's log, line by line, and keeps track of who is online and which version runs. */
export class LogReader {
  readonly roster = new Roster();
  readonly prefixes = new Prefixes();
  version: string | undefined;
  readonly #patterns: readonly Pattern[];

  constructor(patterns: readonly Pattern[] = []) {
    this.#patterns = patterns;
  }

  /** A name that the server should be asked about first: the line's meaning hangs on it, or it joins with no UUID. */
  doubtOf(entry: Entry): string | undefined {
    const [likeliest] = this.#readingsOf(entry);
    const player = likeliest?.event.player;
    if (!likeliest || player === undefined) return undefined;
    if (likeliest.event.type === 'join' && this.roster.uuidOf(player) === undefined) return player;
    if (this.roster.has(player)) return undefined;
    return likeliest.ifOnline || (likeliest.shown ?? player) !== player ? player : undefined;
  }

  read(entry: Entry): GameEvent | undefined {
    this.#learn(entry);
    const reading = this.#readingsOf(entry).find(
      ({ event, ifOnline }) => !ifOnline || this.roster.has(event.player ?? ''),
    );
    if (!reading) return undefined;

    const { type, player, text } = reading.event;
    if (player !== undefined && type === 'leave') this.prefixes.forget(player);
    if (player !== undefined && type === 'join') this.roster.note(player, { state: 'playing', shownAs: reading.shown });
    else if (player !== undefined && type === 'leave') this.roster.note(player, { state: 'known', shownAs: undefined });
    else if (player !== undefined && type === 'chat' && !this.roster.isComplete && !this.roster.has(player))
      this.roster.note(player, { state: 'playing' });
    return this.ignores(entry) || text?.trim() === '' ? undefined : reading.event;
  }

  ignores({ body }: Entry): boolean {
    return this.#patterns.some(({ event, regex }) => event === 'ignore' && regex.matches(body.replace(UNSIGNED, '')));
  }

  #learn(entry: Entry): void {
    const { roster } = this;
    const { kind, player = '' } = lessonIn(entry) ?? {};
    if (kind === 'version') {
      this.version = entry.body.replace(/^.* version /, '');
      roster.empty();
    }
    // Paper logs the join between these two, and vanilla after both.
    if (kind === 'uuid')
      roster.note(player, { uuid: entry.body.slice(-36), ...(!roster.has(player) && { state: 'knocking' }) });
    if (kind === 'login' && !roster.hasJoined(player)) roster.note(player, { state: 'arriving' });
    if (kind === 'logout' && roster.has(player)) roster.note(player, { state: 'leaving' });
  }

  #readingsOf(entry: Entry): Reading[] {
    let isPrefixed = false;
    for (const { name, entry: bare } of this.prefixes.without(entry)) {
      const [reading] = this.#readingsAsWritten(bare);
      // Somebody who is playing does not join, and nobody else does anything but join.
      const fits = reading?.event.type === 'join' ? !this.roster.hasJoined(name) : this.roster.has(name);
      if (reading?.event.player === name && fits) return [reading];
      isPrefixed ||= this.roster.has(name);
    }
    // "<Admin> Bo was electrocuted" may be a mod's word on Bo. It is chat only if there is an Admin.
    return this.#readingsAsWritten(entry).map((reading) => (isPrefixed ? { ...reading, ifOnline: true } : reading));
  }

  #readingsAsWritten(entry: Entry): Reading[] {
    const vanilla = entry.fromGame ? vanillaReadings(entry, this.roster) : [];
    if (PRIVATE.test(entry.body)) return vanilla.filter(({ event }) => event.type !== 'join' && event.type !== 'leave');
    return [...vanilla, ...this.#ownersReadings(entry)];
  }

  #ownersReadings(entry: Entry): Reading[] {
    const start = entry.body.startsWith(UNSIGNED) ? UNSIGNED.length : 0;
    return this.#patterns.flatMap(({ event: type, regex }): Reading[] => {
      if (type === 'ignore') return [];
      // The owner may have copied the line with its mark or without.
      for (const from of new Set([start, 0])) {
        const match = regex.matcher(entry.body.slice(from));
        if (!match.matches()) continue;
        const has = (group: string): boolean => Object.hasOwn(regex.namedGroups(), group) && match.start(group) >= 0;
        const player = has('player') ? (match.group('player') ?? undefined) : undefined;
        const message = has('message')
          ? rawBetween(entry, from + match.start('message'), from + match.end('message'))
          : undefined;
        const text = type === 'death' ? entry.raw : message;
        // "Warning: low memory" fits `{player}: {message}` too.
        const ifOnline = this.roster.isComplete && player !== undefined && type !== 'join' && type !== 'leave';
        return [{ event: { type, ...(player && { player }), ...(text !== undefined && { text }) }, ifOnline }];
      }
      return [];
    });
  }
}
