import { expect, test } from 'vitest';
import { Bookmark } from '../../../src/minecraft/log/bookmark.ts';
import { entryOf } from '../../../src/minecraft/log/header.ts';
import { Store } from '../../../src/store/store.ts';

const LINES = [
  'Old[/203.0.113.9:1] logged in with entity id 1',
  'Starting minecraft server version 1.21.4',
  'Al[/203.0.113.9:1] logged in with entity id 1',
  '[King] Al joined the game',
  'Bo[/203.0.113.9:2] logged in with entity id 2',
  'Bo joined the game',
  '<Bo> hi',
  'Bo lost connection: Disconnected',
].map((body, index) => ({ entry: entryOf(`[12:00:00 INFO]: ${body}`), at: 0, place: `${index}` }));

test('after a restart it recalls the version and who is online, with no address, and offers only new lines', async () => {
  const store = new Store(new Map());
  await (await Bookmark.open(store, 'a')).offer({ take: async () => {} }, LINES);

  const [recalled, taken] = [[], []];
  const reader = { recall: ({ body }) => recalled.push(body), take: async (lines) => taken.push(...lines) };
  const bookmark = await Bookmark.open(store, 'a');
  bookmark.remind(reader);
  await bookmark.offer(reader, [...LINES, { ...LINES[6], place: '8' }]);
  expect(recalled).toEqual([
    'Starting minecraft server version 1.21.4',
    'Al[-] logged in with entity id 0',
    '[King] Al joined the game',
  ]);
  expect(taken.map(({ place }) => place)).toEqual(['8']);
});
