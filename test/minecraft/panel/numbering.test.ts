import { expect, test } from 'vitest';
import { entryOf } from '../../../src/minecraft/log/header.ts';
import { asReplayed, Numbering } from '../../../src/minecraft/panel/numbering.ts';
import { Store } from '../../../src/store/store.ts';

const entry = (line) => entryOf(`[${line.slice(0, 8)} INFO]: ${line.slice(9)}`);
const heard = (lines, isReplayed, at = 0) => lines.map((line) => ({ entry: entry(line), at, isReplayed }));

test('a replayed line keeps its place through a restart, and a missed one gets its time, past midnight too', async () => {
  const store = new Store(new Map());
  await (await Numbering.open(store, 'a')).number(heard(['23:59:50 a', '23:59:50 a', '23:59:58 b'], false, 1000));
  const again = await Numbering.open(store, 'a');
  const lines = await again.number(heard(['23:59:58 b', '00:00:03 c'], true, 900_000));
  expect(lines.map(({ place, at }) => [Number(place), at])).toEqual([
    [3, 1000],
    [4, 6000],
  ]);
});

test('a line that still waits when it is replayed comes once', async () => {
  const numbering = await Numbering.open(new Store(new Map()), 'a');
  const lines = await numbering.number([...heard(['12:00:00 a'], false), ...heard(['12:00:00 a', '12:00:01 b'], true)]);
  expect(lines.map(({ entry }) => entry.body)).toEqual(['a', 'b']);
});

test('a live line that overtook the replay stands where the replay has it', () => {
  const lines = ['12:00:09 c', '12:00:01 a', '12:00:02 b', '12:00:09 c'].map(entry);
  expect(asReplayed(lines).map(({ body }) => body)).toEqual(['a', 'b', 'c']);
});

test('what is stored does not depend on a password or an address', async () => {
  const storedFor = async (secret) => {
    const data = new Map();
    const lines = [
      `12:00:00 Al issued server command: /login ${secret}`,
      `12:00:00 Al[/${secret}:1] logged in with entity id 1`,
    ];
    const numbering = await Numbering.open(new Store(data), 'a');
    await numbering.number(heard(lines, false));
    expect(data.size).toBe(1);
    return [...data];
  };
  expect(await storedFor('10.0.0.1')).toEqual(await storedFor('10.0.0.2'));
});
