// How long the quick commands take to answer, against an empty Node program.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, race, report } from './measure.js';

const HERALD = fileURLToPath(new URL('../../dist/commands/terminal/herald.js', import.meta.url));

// With no environment, since NODE_EXTRA_CA_CERTS would flatter.
const node =
  (...words) =>
  () => {
    if (spawnSync(process.execPath, words, { env: {} }).status !== 0)
      throw new Error(`node ${words.join(' ')} failed.`);
  };

const times = await race(
  [node('-e', ''), node(HERALD, '--help'), node(HERALD, 'convert', '<gradient:red:blue>Hello', '--to', 'legacy')],
  { rounds: 15 },
);
const [empty, help, convert] = times.map(median);
report('herald --help', help / empty, 'times an empty program', ['at most', 3]);
report('herald convert', convert / empty, 'times an empty program', ['at most', 3]);
