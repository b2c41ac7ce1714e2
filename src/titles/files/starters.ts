import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Draft } from '../title.ts';
import { draftsOfCatalogue } from './catalogue-file.ts';

/** The titles of a first start. */
export async function starterTitles(): Promise<Draft[]> {
  const root = dirname(createRequire(import.meta.url).resolve('mc-herald/package.json'));
  return draftsOfCatalogue(JSON.parse(await readFile(join(root, 'assets', 'starter-titles.json'), 'utf8')));
}
