export interface Entry {
  /** Seconds since midnight, by the server's clock. */
  readonly clock: number;
  /** Whether the game itself wrote it, and not a mod under a logger of its own. */
  readonly fromGame: boolean;
  /** All after the header, with its colour codes. */
  readonly raw: string;
  /** The same without them. */
  readonly body: string;
}

const ESCAPE = '\\x1b\\[[0-9;?]*[A-Za-z]';
const CODES = `(?:${ESCAPE})*`;
// A console redraws its prompt before each line.
const PROMPT = `(?:[> ]|\\r|${ESCAPE})*`;
const CLOCK = '[^\\[\\]]{0,30}?(?<hours>\\d\\d):(?<minutes>\\d\\d):(?<seconds>\\d\\d)(?:[.:,]\\d{1,3})?';
const LOGGER = `(?: ?${CODES}\\[(?<logger>[^\\]]*)\\]${CODES}:| ${CODES}\\((?<fabricLogger>[^)]*)\\)|:)`;
const FILE = `\\]${CODES} ${CODES}\\[[^\\]]*/INFO\\]${CODES}${LOGGER}`;
const CONSOLE = ' INFO\\]:?';

// From 26.3 this stands before joins, leaves and the other messages that no player sent.
const SYSTEM = `(?:${CODES}System chat: )?`;

// Players can end a line with anything, a header included, but cannot start one.
const HEADER = new RegExp(`^${PROMPT}\\[${CLOCK}(?:${FILE}|${CONSOLE})${CODES} ${SYSTEM}`);
const ANY_CODE = new RegExp(`${ESCAPE}|§[0-9a-fk-orx]|§#[0-9a-f]{6}`, 'gi');

/** A line's header and body. Nothing for a line without a header, or at a level other than INFO. */
export function entryOf(line: string): Entry | undefined {
  // A no-break space, from a plugin or a paste, is a space. It has the same length, so places in the line hold.
  const spaced = line.replaceAll('\u00a0', ' ').trimEnd();
  const match = HEADER.exec(spaced);
  if (!match?.groups) return undefined;
  const { hours, minutes, seconds, fabricLogger, logger = fabricLogger } = match.groups;
  const raw = spaced.slice(match[0].length);
  return {
    clock: Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds),
    fromGame: !logger || /^(?:net\.minecraft\.|ne\.mi\.|minecraft|DedicatedServer)/i.test(logger),
    raw,
    body: raw.replace(ANY_CODE, ''),
  };
}

/** The stretch of the body from `start` to `end`, with the codes that stand in it or just before it. */
export function rawBetween({ raw }: Entry, start: number, end = Number.POSITIVE_INFINITY): string {
  let [from, to, hidden] = [start, end, 0];
  for (const code of raw.matchAll(ANY_CODE)) {
    const place = code.index - hidden;
    if (place < start) from += code[0].length;
    if (place < end) to += code[0].length;
    hidden += code[0].length;
  }
  return raw.slice(from, to);
}

export function withoutCodes(text: string): string {
  return text.replace(ANY_CODE, '');
}
