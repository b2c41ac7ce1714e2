// Reading MiniMessage against minimessage-js, and how time grows on hostile input.
import { readFileSync } from 'node:fs';
import MiniMessage from 'minimessage-js';
import { convertText } from '../../dist/src/text/convert.js';
import { READABLE_DIALECTS, WRITABLE_DIALECTS } from '../../dist/src/text/dialect.js';
import { parse } from '../../dist/src/text/parse.js';
import { Refusal } from '../../dist/src/text/refusal.js';

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The best time of each piece of work. They take turns, so that a busy spell on the machine falls on all of them. */
function race(rounds, ...works) {
  const best = works.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) best[index] = Math.min(best[index], timed(work));
  }
  return best;
}

function report(line, holds) {
  console.log(`${holds ? 'ok  ' : 'MISS'} ${line}`);
  if (!holds) process.exitCode = 1;
}

function againstMiniMessageJs() {
  const theirs = MiniMessage.miniMessage();
  const theyCanRead = (input) => {
    try {
      return Boolean(theirs.deserialize(input));
    } catch {
      return false;
    }
  };
  const inputs = readFileSync(new URL('../fixtures/vectors/minimessage.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).input)
    .filter(theyCanRead);
  const [ours, other] = race(
    150,
    () => inputs.map((input) => parse(input, 'minimessage')),
    () => inputs.map((input) => theirs.deserialize(input)),
  );
  const each = (ms) => `${((ms * 1000) / inputs.length).toFixed(1)} µs`;
  report(
    `${inputs.length} MiniMessage cases: ${each(ours)} each against ${each(other)} for minimessage-js, ${(other / ours).toFixed(1)} times as fast (at least 1.5, goal 3)`,
    other / ours >= 1.5,
  );
}

const REPEATED = [
  ...'<*&[_~|`{\\§%> \n',
  ...["<'", "<a:\\'", '<b>', '</b>', '<#123456>a', '<gradient>a</gradient>', '&x&1', '{#a>}', '{link:', ':‘'],
  ...['** ', '***a', '_a', '[a](', '[a](https://', 'https://', '> a\n', '<t:1>', '\x1b[', '\x1b]', '<T>', ';;a', '?a='],
  ...['<a:’', '’:“', '\\u00a7', '{#a_b}'],
];

/** Each makes an input of about this many bytes. */
const HOSTILE = [
  ...REPEATED.map((unit) => [`runs of ${JSON.stringify(unit)}`, (size) => unit.repeat(size / Buffer.byteLength(unit))]),
  ['200 nested gradients', (size) => `<gradient>${'a'.repeat(size / 200 - 10)}`.repeat(200)],
  ['closers that match nothing', (size) => '<b>'.repeat(250) + '</i>'.repeat(size / 4 - 200)],
  ['one open quote after many', (size) => `${"<a:\\'".repeat(size / 5)}'`],
  [
    'a long link and hover on a rainbow',
    (size) => {
      const third = 'a'.repeat(size / 3 - 50);
      return `<click:open_url:https://x.test/${third}><hover:show_text:${third}><rainbow>${third}`;
    },
  ],
];

function unlessRefused(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

/** Eight times the input takes 8 times as long when time is linear, and 64 times when it is quadratic. */
function growth(title, ways, work) {
  const results = ways.flatMap((way) =>
    HOSTILE.map(([name, make]) => {
      const inputs = [make(8000), make(64_000)];
      const [small, large] = race(3, ...inputs.map((input) => () => unlessRefused(() => work(input, way))));
      // Below a millisecond the clock's noise outweighs the work.
      return { name: `${way}, ${name}`, large, factor: large / Math.max(small, 1) };
    }),
  );
  const [steepest] = results.toSorted((a, b) => b.factor - a.factor);
  const [slowest] = results.toSorted((a, b) => b.large - a.large);
  report(
    `${title}, ${results.length} hostile inputs: 8 times the size takes at most ${steepest.factor.toFixed(1)} times as long (${steepest.name}); the slowest 64 kB takes ${slowest.large.toFixed()} ms (${slowest.name})`,
    steepest.factor < 24,
  );
}

againstMiniMessageJs();
growth('reading', READABLE_DIALECTS, parse);
growth('converting', WRITABLE_DIALECTS, (input, to) => convertText(input, 'auto', to, {}));
