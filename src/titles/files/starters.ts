import { readFile } from 'node:fs/promises';
import { shipped } from '../../system/package.ts';
import type { Draft } from '../title.ts';
import { draftsOfCatalogue } from './catalogue-file.ts';

/** The titles of a first start. */
export async function starterTitles(): Promise<Draft[]> {
  return draftsOfCatalogue(JSON.parse(await readFile(shipped('assets', 'starter-titles.json'), 'utf8')));
}
