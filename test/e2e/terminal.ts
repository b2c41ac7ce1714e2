// Ways to run Herald's terminal commands.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { eventually } from '../eventually.ts';
import { BARE, HERALD, SHORT_LIVED } from './world.ts';

const AS_IF_A_TERMINAL =
  'data:text/javascript,for (const it of [process.stdin, process.stdout]) Object.assign(it, { isTTY: true, columns: 500, setRawMode() {} })';

/** Runs a command that needs no stand-in. */
export function herald(args, { env = {}, ...options } = {}) {
  const words = [...SHORT_LIVED, HERALD, ...args];
  return spawnSync(process.execPath, words, { encoding: 'utf8', env: { ...BARE, ...env }, ...options });
}

/** Runs a command in a world's home while its stand-ins go on answering. `answers` are [words of a question, keys]. */
export async function runIn(world, command, answers = undefined) {
  const words = [...SHORT_LIVED, ...(answers ? ['--import', AS_IF_A_TERMINAL] : []), HERALD, ...command.split(' ')];
  const env = { OFFLINE: 'true', NO_COLOR: '1', HOME: world.home, ...world.env };
  const child = spawn(process.execPath, words, { cwd: world.home, env });
  const exited = once(child, 'close');
  let said = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (said += chunk));
  let from = 0;
  try {
    for (const [question, keys] of answers ?? []) {
      await eventually(() => {
        if (!said.includes(question, from)) throw new Error(`"${question}" was not asked:\n${said}`);
      });
      from = said.length;
      child.stdin.write(keys);
    }
    child.stdin.end();
    const [status] = await exited;
    return { status, said };
  } finally {
    child.kill();
  }
}
