// Installs and builds whatever is missing or out of date, so that `npm start`, `npm test`, `npm pack` and
// an install from git work on a fresh clone.
// Plain JavaScript, since it runs before there is a compiler.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);
const everythingIn = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
];

function run(command) {
  // Standard output is kept for Herald's own results.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (
  !existsSync('node_modules/typescript') ||
  changedAt('package-lock.json') > changedAt('node_modules/.package-lock.json')
) {
  console.error('Installing dependencies…');
  // As `prepare`, this inherits the flags of the install or the pack that asked for it.
  run('npm ci --include=dev --ignore-scripts --no-global --no-dry-run --loglevel=error');
}

const sources = ['tsconfig.json', ...['src', 'commands', 'scripts'].flatMap(everythingIn)];
if (Math.max(...sources.map(changedAt)) > changedAt('dist/.built')) {
  console.error('Building…');
  rmSync('dist', { recursive: true, force: true });
  run('npm run --silent build');
  writeFileSync('dist/.built', '');
}
