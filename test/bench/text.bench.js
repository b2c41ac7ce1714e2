// Reading MiniMessage against minimessage-js, and how time grows on hostile input.
import { readFileSync } from 'node:fs';
import MiniMessage from 'minimessage-js';
import { convertText } from '../../dist/src/text/convert.js';
import { READABLE_DIALECTS, WRITABLE_DIALECTS } from '../../dist/src/text/dialect.js';
import { parse } from '../../dist/src/text/parse.js';
import { Refusal } from '../../dist/src/text/refusal.js';
import { best, race, report } from './measure.js';

async function againstMiniMessageJs() {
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
  const times = await race(
    [() => inputs.map((input) => parse(input, 'minimessage')), () => inputs.map((input) => theirs.deserialize(input))],
    { rounds: 150 },
  );
  const [ours, other] = times.map(best);
  report(`Reading ${inputs.length} MiniMessage cases, against minimessage-js`, other / ours, 'times as fast', [
    'at least',
    1.5,
  ]);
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
async function growth(title, ways, work) {
  const results = [];
  for (const way of ways) {
    for (const [name, make] of HOSTILE) {
      const entrants = [make(8000), make(64_000)].map((input) => () => unlessRefused(() => work(input, way)));
      const [small, large] = (await race(entrants, { rounds: 3 })).map(best);
      // Below a millisecond the clock's noise outweighs the work.
      results.push({ name: `${way}, ${name}`, large, factor: large / Math.max(small, 1) });
    }
  }
  const [steepest] = results.toSorted((a, b) => b.factor - a.factor);
  const [slowest] = results.toSorted((a, b) => b.large - a.large);
  report(
    `${title} 8 times as much, at worst of ${results.length} (${steepest.name})`,
    steepest.factor,
    'times the time',
    ['under', 24],
  );
  console.log(`     The slowest 64 kB takes ${slowest.large.toFixed()} ms (${slowest.name})`);
}

await againstMiniMessageJs();
await growth('Reading', READABLE_DIALECTS, parse);
await growth('Converting', WRITABLE_DIALECTS, (input, to) =>
  Object.values(convertText(input, 'auto', to, {})).map((part) => part()),
);
