// Damages a parser's seeds with pieces of its alphabet, and tells what the parser did other than read or refuse.
import { createContext, Script } from 'node:vm';
import fc from 'fast-check';
import { Refusal } from '../../src/text/refusal.ts';

export interface Parser {
  /** Inputs that it reads. Bytes are written as Latin-1. */
  readonly seeds: readonly string[];
  readonly alphabet: readonly string[];
  readonly read: (input: string) => unknown;
  /** What is swapped whole for a piece, below a seed's first line, where other damage would not get past the grammar. */
  readonly swapped?: RegExp;
  /** How many times fewer cases it gets, since each needs a socket or a file. */
  readonly cost?: number;
}

const AWKWARD = [...' \n\t\0\\"\'a1.-\u00a0\u2028\ud83dİ😀', '__proto__', 'constructor', '99999999999', '1e999'];
const BYTES = [...'\0\x01\x02\x08\x10\x7f\x80\xc3\xfe\xff', '\0\0\0\0', '\xff\xff\xff\xff', '\xff\xff\xff\x7f'];
const SHORT = 2000;
const LONG = 8 * SHORT;
/** For 8 times the input, linear time is 8 times as long and quadratic time 64. */
const WORST_RATIO = 28;
/** Below this, a ratio is mostly noise. */
const NOTICEABLE_MS = 40;
const HANG_MS = 5000;

/** Words with spaces between them, as an alphabet. */
export const pieces = (words: string): string[] => words.trim().split(/\s+/);

/** A parser of bytes. */
export const bytes = (seeds, read, cost = 1): Parser => ({
  seeds: seeds.map((seed) => Buffer.from(seed, 'latin1').toString('latin1')),
  alphabet: BYTES,
  read: (input) => read(Buffer.from(input, 'latin1')),
  cost,
});

const pieceOf = ({ alphabet }: Parser) => fc.constantFrom(...alphabet, ...alphabet, ...AWKWARD);
const place = fc.noBias(fc.nat(100_000));

type Edit = (text: string) => string;

function splices(parser: Parser): fc.Arbitrary<Edit> {
  const lengths = fc.constantFrom(0, 0, 1, 1, 2, 4, 12, 1000);
  return fc.tuple(place, lengths, fc.array(pieceOf(parser), { maxLength: 3 })).map(([anywhere, cut, put]) => (text) => {
    const at = anywhere % (text.length + 1);
    return text.slice(0, at) + put.join('') + text.slice(at + cut);
  });
}

function swaps({ alphabet, swapped }: Parser): fc.Arbitrary<Edit> {
  return fc.tuple(place, fc.constantFrom(...alphabet)).map(([anywhere, put]) => (text) => {
    const parts = [...text.matchAll(swapped)].filter(({ index }) => index > text.indexOf('\n'));
    const part = parts[anywhere % parts.length];
    return part ? text.slice(0, part.index) + put + text.slice(part.index + part[0].length) : text;
  });
}

export function damagedInputs(parser: Parser, numRuns: number, seed: number): string[] {
  const edits = parser.swapped
    ? fc.array(swaps(parser), { minLength: 1, maxLength: 2 })
    : fc.array(splices(parser), { minLength: 1, maxLength: 4 });
  return fc
    .sample(fc.tuple(fc.constantFrom(...parser.seeds), edits), { numRuns, seed, unbiased: true })
    .map(([start, all]) => all.reduce((text, edit) => edit(text), start));
}

interface Stretch {
  readonly before: string;
  readonly fragment: string;
  readonly after: string;
}

/** A fragment to be repeated inside a seed: pieces of the alphabet, or the part of the seed that stands there. */
export function stretches(parser: Parser, numRuns: number, seed: number): Stretch[] {
  const fragment = fc.oneof(
    { weight: 1, arbitrary: fc.constantFrom(' ', '\n', '1', 'a') },
    { weight: 3, arbitrary: fc.array(pieceOf(parser), { minLength: 1, maxLength: 2 }).map((each) => each.join('')) },
    { weight: 1, arbitrary: fc.integer({ min: 1, max: 24 }) },
  );
  const parts = fc.tuple(fc.constantFrom(...parser.seeds), place, fragment, fc.constantFrom(0, 0, 1, 1000));
  return fc.sample(parts, { numRuns, seed, unbiased: true }).map(([text, anywhere, fragment, cut]) => {
    const at = anywhere % text.length;
    return {
      before: text.slice(0, at),
      fragment: typeof fragment === 'string' ? fragment : text.slice(at, at + fragment),
      after: text.slice(at + cut) || '!',
    };
  });
}

export const stretched = ({ before, fragment, after }: Stretch, length: number): string =>
  before + fragment.repeat(Math.ceil(length / fragment.length)) + after;

/** Whatever was thrown, if it was not a refusal. */
export async function crashOf(work: () => unknown): Promise<Error | undefined> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Refusal)) return error;
  }
}

const [call, context] = [new Script('work()'), createContext()];

/** Only a script's timeout can interrupt a regular expression. It covers a parser up to its first `await`. */
async function cpuMsOf({ read }: Parser, input: string): Promise<number> {
  context.work = () => read(input);
  const start = process.cpuUsage();
  const crash = await crashOf(() => call.runInContext(context, { timeout: HANG_MS }));
  if (crash) throw crash;
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Throws if the parser crashes, hangs or slows down out of proportion as the fragment is repeated. */
export async function checkGrowth(parser: Parser, stretch: Stretch): Promise<void> {
  let [short, long] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  // The best of three, since compiling and collecting garbage count as CPU time too.
  for (let attempt = 0; attempt < 3; attempt++) {
    long = Math.min(long, await cpuMsOf(parser, stretched(stretch, LONG)));
    if (long < NOTICEABLE_MS) return;
    short = Math.min(short, await cpuMsOf(parser, stretched(stretch, SHORT)));
    if (long < short * WORST_RATIO && attempt > 0) return;
  }
  throw new Error(`${short.toFixed(1)} ms for ${SHORT} characters, and ${long.toFixed(0)} ms for ${LONG}`);
}
