import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Players } from '../../src/accounts/players.ts';
import { catalogueFile } from '../../src/titles/files/catalogue-file.ts';
import { importShipment } from '../../src/titles/files/import.ts';
import { readShipment } from '../../src/titles/files/read.ts';
import { checkedDraft } from '../../src/titles/title.ts';
import { open, WHY } from './open.ts';

const read = (name, text) => readShipment(name, Buffer.from(text));

test("QuestLine's defaults hold, with comments, trailing commas, UTF-16 and CRLF", async () => {
  const text =
    '\ufeff// ours\r\n{ "PVP:Ace": {}, /* gold */ "b": { "Value": "&6B", "category": "x", "order": null, }, }';
  expect((await readShipment('titles.json', Buffer.from(text, 'utf16le'))).drafts).toEqual([
    { id: 'pvp:ace', value: 'PVP:Ace', category: 'misc' },
    { id: 'b', value: '&6B', category: 'x' },
  ]);
});

test("DeluxeTags' config", async () => {
  const text =
    "force_tags: false\ndeluxetags:\n  VIP:\n    order: 2\n    tag: '&7[#ff0000VIP&7]'\n    description: ['&fFor', donors]\n";
  expect((await read('config.yml', text)).drafts).toEqual([
    { id: 'vip', value: '&7[&#ff0000VIP&7]', category: 'misc', order: 2, description: '&fFor\ndonors' },
  ]);
});

test.each([
  { unlockedTitles: ['A', 'b'], activeTitle: 'b', timestamps: { A: 1_700_000_000_000 } },
  { unlocked: { a: 1_700_000_000, b: true }, active: 'b' },
  { titles: [{ id: 'a', unlockedAt: '2023-11-14T22:13:20Z' }, { titleId: 'b' }], active_title: 'B' },
])("a player's file like %j", async (contents) => {
  expect((await read('playerdata/Al.json', JSON.stringify(contents))).players).toEqual([
    { name: 'Al', active: 'b', unlocked: [{ id: 'a', at: 1_700_000_000_000 }, { id: 'b' }] },
  ]);
});

test.each([
  '```json\n{"a": {"value": "x"}}\n```\n',
  '```json\n{"a": {"value": "x"}}```',
  '```json {"a": {"value": "x"}}```',
  '\n ```{"a":\n{"value": "x"}}\n```',
  '`{"a": {"value": "x"}}`',
])('a file that was saved as the code block %j', async (text) => {
  expect((await read('titles.json', text)).drafts).toMatchObject([{ id: 'a', value: 'x' }]);
});

test.each([
  ['titles.json', '```json\n{\n"a": {"value" "x"}}\n```', 'titles.json:3: this is not JSON'],
  ['titles.json', '{"a": {},\n"b": {"value": "&6"}}', 'titles.json:2: The title "b": That title shows nothing.'],
  ['titles.json', '{\n"a": {"value" "x"}}', 'titles.json:2: this is not JSON: colon expected.'],
  ['titles.json', '{"a": {"vaule": "x"}}', 'The title "a": Unknown key "vaule". Did you mean value?'],
  ['titles.json', '{"a": {}, "A": {}}', 'same id as "a"'],
  ['titles.json', '[]', 'This is not a titles.json'],
  ['notes.yml', 'a: 1', 'This is not a titles.json'],
])('%s with %j is refused', async (name, text, message) => {
  await expect(read(name, text)).rejects.toThrow(message);
});

test('any catalogue exports to a file that imports to the same', async () => {
  const drafts = [
    { id: 'titles', value: 'T', order: 0, hidden: true },
    { id: 'active', value: 'A/B', tiers: true, description: '+ a\n++ b', category: 'Ünï' },
    { id: '__proto__', value: '123', earn: { role: '1234567890123456789', firstJoin: true } },
  ].map(checkedDraft);
  expect((await read('titles.json', catalogueFile(drafts))).drafts).toEqual(drafts);
});

test('a zip brings titles and players together, or nothing at all', async () => {
  const { store, titles, fault, held, worn } = await open();
  const players = new Players(store);
  const files = {
    'q/titles.json': '{"a": {}, "b": {}}',
    'q/playerdata/Al.json': '{"unlocked": ["a", "b"], "active": "b"}',
    'q/playerdata/Bo.json': '{"unlocked": ["a"]}',
  };
  const shipment = await readShipment(
    'q.zip',
    Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])))),
  );

  fault.keys = /^titles:name:bo/;
  await expect(importShipment(titles, players, shipment, WHY)).rejects.toThrow('disk full');
  expect([titles.catalogue.get('a'), await held('name:al')]).toEqual([undefined, []]);
  fault.keys = /^$/;
  await expect(importShipment(titles, players, { ...shipment, drafts: [] }, WHY)).rejects.toThrow(
    'Al has the title a, which is not in the catalogue',
  );
  await importShipment(titles, players, shipment, WHY);
  expect([await held('name:al'), await worn('name:al'), await held('name:bo'), await worn('name:bo')]).toEqual([
    ['a', 'b'],
    'b',
    ['a'],
    undefined,
  ]);
});
