import { expect, test } from 'vitest';
import { Drops } from '../../src/titles/drops.ts';
import { open } from './open.ts';

test('a failed write is a failure, and a claim whose grant failed can be made again', async () => {
  const { store, titles, fault, held } = await open();
  const [title] = titles.catalogue.all;
  const drops = new Drops(store, titles);
  const id = await drops.open({ serial: title.serial, by: 'discord:9', uses: 1 });
  fault.keys = /^titles:/;
  await expect(drops.claim(id, { id: '1', roles: [] })).rejects.toThrow('disk full');
  expect(await held('discord:1')).toEqual([]);
  fault.keys = /^$/;
  await drops.claim(id, { id: '1', roles: [] });
  expect(await held('discord:1')).toEqual([title.id]);
  await expect(drops.claim(id, { id: '2', roles: [] })).rejects.toThrow('all claimed');
});

test('a drop ends at its time, and when it is cancelled', async () => {
  const { store, titles } = await open();
  const drops = new Drops(store, titles);
  const id = await drops.open({ serial: 1, by: 'discord:9', until: 1000 });
  await expect(drops.claim(id, { id: '1', roles: [] }, 1000)).rejects.toThrow('has ended');
  await drops.cancel(id);
  await expect(drops.claim(id, { id: '1', roles: [] }, 0)).rejects.toThrow('was cancelled');
});
