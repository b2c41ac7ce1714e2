// Runs each *.bench.js beside this file in a process of its own. `npm run bench -- relay` picks by name.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const wanted = process.argv[2] ?? '';
const names = readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.bench.js'));

for (const name of names.filter((each) => each.includes(wanted))) {
  console.log(`\n${name}`);
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL(name, import.meta.url))], {
    stdio: 'inherit',
    env: { ...process.env, OFFLINE: 'true' },
  });
  if (status !== 0) process.exitCode = 1;
}
