// Writes assets/facts/items.json from npm minecraft-data, which is too large to depend on. Install it anywhere, then:
//   node dist/scripts/item-facts.js node_modules/minecraft-data/minecraft-data/data

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { titleCase } from '../src/items/facts/words.ts';
import { shortKey } from '../src/text/ids.ts';
import { isAtLeast } from '../src/text/version.ts';

interface Listed {
  readonly id: number;
  readonly name: string;
  readonly displayName: string;
  readonly maxDurability?: number;
}

const [, , folder = '.'] = process.argv;
const read = <T>(path: string): T => JSON.parse(readFileSync(join(folder, `${path}.json`), 'utf8'));

const paths = read<{ pc: Record<string, { items: string }> }>('dataPaths').pc;
const itemsOf = (version = ''): Listed[] => read(`${paths[version]?.items}/items`);
const versions = Object.keys(paths).filter((version) => /^[\d.]+$/.test(version) && isAtLeast(version, '1.13'));
const newest = itemsOf(versions.at(-1));

const unplaced = new Set(newest.map(({ name }) => name));
// The older lists leave air out.
const namesOf = (version: string): string[] => ['air', ...itemsOf(version).map(({ name }) => name)];
const since = versions.map((version) => [version, namesOf(version).filter((name) => unplaced.delete(name))] as const);

const flattened = Object.entries(read<{ items: Record<string, string> }>('pc/common/legacy').items);
const before113 = itemsOf('1.12.2').map(({ id, name }) => {
  const variants = flattened
    .filter(([key]) => key.startsWith(`${id}:`))
    .map(([key, now]) => [key.split(':')[1], shortKey(now)]);
  return [name, [id, Object.fromEntries(variants)]] as const;
});

const tables = {
  since: since.filter(([, names]) => names.length > 0).map(([version, names]) => [version, names.join(' ')] as const),
  names: newest
    .filter((item) => item.displayName !== titleCase(item.name))
    .map((item) => [item.name, item.displayName] as const),
  durability: newest.filter((item) => item.maxDurability).map((item) => [item.name, item.maxDurability] as const),
  before113,
};
const lines = Object.entries(tables).map(
  ([table, rows]) =>
    `"${table}": {\n${rows.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(',\n')}\n}`,
);
writeFileSync('assets/facts/items.json', `{${lines.join(',\n')}}\n`);
