// How long the quick commands take to answer, against an empty Node program.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const HERALD = fileURLToPath(new URL('../../dist/commands/terminal/herald.js', import.meta.url));
const ROUNDS = 15;
const MOST = 3;

const programs = [
  { name: 'an empty program', words: ['-e', ''], times: [] },
  { name: 'herald --help', words: [HERALD, '--help'], times: [] },
  { name: 'herald convert', words: [HERALD, 'convert', '<gradient:red:blue>Hello', '--to', 'legacy'], times: [] },
];

// In turns, so that a busy moment slows them all alike. With no environment, since NODE_EXTRA_CA_CERTS would flatter.
for (let round = 0; round < ROUNDS; round++) {
  for (const { words, times } of programs) {
    const start = performance.now();
    if (spawnSync(process.execPath, words, { env: {} }).status !== 0)
      throw new Error(`node ${words.join(' ')} failed.`);
    times.push(performance.now() - start);
  }
}

const median = ({ times }) => times.toSorted((a, b) => a - b)[ROUNDS >> 1];
for (const program of programs) {
  const ratio = median(program) / median(programs[0]);
  console.log(`${program.name}: ${median(program).toFixed(0)} ms, ${ratio.toFixed(2)} times (at most ${MOST})`);
  if (ratio > MOST) process.exitCode = 1;
}
