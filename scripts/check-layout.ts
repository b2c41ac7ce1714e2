// Fails if an import runs up the layout, or if folders import each other. Biome finds cycles between files.

import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Imports run down this list, or along a row. */
const LAYOUT = [
  ['commands/terminal'],
  ['commands/slash'],
  ['src/index.ts'],
  ['src/sandbox'],
  ['src/relay', 'src/titles', 'src/accounts', 'src/pages', 'src/translations', 'src/routines', 'src/studio'],
  ['src/discord', 'src/minecraft', 'src/store', 'src/config'],
  ['src/script'],
  ['src/render'],
  ['src/items', 'src/template'],
  ['src/system'],
  ['src/text'],
];

const partOf = (path: string): string => path.split('/').slice(0, 2).join('/');
const rowOf = (part: string): number => LAYOUT.findIndex((row) => row.includes(part));

const files = ['commands', 'src']
  .flatMap((top) =>
    readdirSync(top, { recursive: true, encoding: 'utf8' }).map((name) => `${top}/${name.replaceAll('\\', '/')}`),
  )
  .filter((path) => path.endsWith('.ts'));

const faults: string[] = [];
const uses = new Map<string, Set<string>>();

for (const file of files) {
  const from = partOf(file);
  if (rowOf(from) < 0) faults.push(`${file} is in no part of the layout.`);
  for (const [, relative = ''] of readFileSync(file, 'utf8').matchAll(/\b(?:from|import) ?\(?\s*'(\.[^']*)'/g)) {
    const to = partOf(posix.join(posix.dirname(file), relative));
    if (rowOf(to) < rowOf(from)) faults.push(`${file} imports ${to}, which is above it.`);
    else if (to !== from) uses.set(from, (uses.get(from) ?? new Set<string>()).add(to));
  }
}

function cycleFrom(path: readonly string[]): readonly string[] | undefined {
  for (const next of uses.get(path.at(-1) ?? '') ?? []) {
    const cycle = next === path[0] ? [...path, next] : path.includes(next) ? undefined : cycleFrom([...path, next]);
    if (cycle) return cycle;
  }
  return undefined;
}

const cycle = [...uses.keys()].map((part) => cycleFrom([part])).find(Boolean);
if (cycle) faults.push(`These import each other: ${cycle.join(' > ')}.`);

console.log(faults.join('\n') || `The imports of ${files.length} files follow the layout.`);
process.exitCode = faults.length > 0 ? 1 : 0;
