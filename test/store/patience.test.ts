import { setImmediate } from 'node:timers/promises';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { Links } from '../../src/accounts/links.ts';
import { FollowUps } from '../../src/store/follow-ups.ts';
import { SqliteAdapter } from '../../src/store/sqlite.ts';
import { Store } from '../../src/store/store.ts';
import { Requests } from '../../src/titles/requests.ts';
import { Titles } from '../../src/titles/titles.ts';
import { scratchFolder } from '../scratch.ts';
import { openDatabase } from './databases.ts';

afterEach(() => vi.restoreAllMocks());

/** A bot's store. Each read and write asks `line.fate`: it is `refused`, or done but `unanswered`, or it works. */
async function open() {
  const [database, stop, line] = [await openDatabase({ dataDir: scratchFolder() }), new AbortController(), {}];
  await database.setStamp({ startedAt: 0, isRunning: true });
  database.carryOn(stop.signal);
  onTestFinished(() => stop.abort());
  for (const method of ['get', 'set']) {
    const real = SqliteAdapter.prototype[method];
    vi.spyOn(SqliteAdapter.prototype, method).mockImplementation(async function (key, value) {
      const fate = line.fate?.(key);
      const result = fate !== 'refused' && (await real.call(this, key, value));
      return fate ? Promise.reject(new Error('closed')) : result;
    });
  }
  const store = new Store(database);
  const mend = async () => {
    await setImmediate();
    line.fate = undefined;
    await store.check();
  };
  return { store, stop, line, mend, counts: store.table({ name: 'count', format: 1, schema: z.number() }) };
}

test.each(['refused', 'unanswered'])('a grant is all or nothing, whichever of its steps is %s', async (fate) => {
  const { store, line, mend } = await open();
  const titles = await Titles.open(store, new Links(store));
  const [title, announced, outcomes] = [titles.catalogue.find('stargazer'), [], []];
  titles.on('granted', ([account]) => announced.push(account));

  for (let step = 0, left = -1; left < 0; step++) {
    const account = `discord:${step}`;
    left = step;
    line.fate = () => left-- <= 0 && fate;
    const granting = titles.grant(account, title, { cause: 'staff' }).catch(() => {});
    await mend();
    await granting;
    const history = [];
    for await (const change of titles.history.matching({ accounts: [account] })) history.push(change);
    const { held } = await titles.of(account);
    outcomes.push(`${held.length} ${history.length} ${announced.filter((each) => each === account).length}`);
  }
  expect(outcomes.length).toBeGreaterThan(20);
  expect(outcomes).toEqual(['0 0 0', ...Array(outcomes.length - 1).fill('1 1 1')]);
  expect(await titles.ledger.holdersOf(title)).toBe(outcomes.length - 1);
});

test('a change that waits does not keep later ones from being refused', async () => {
  const { store, line, mend } = await open();
  const links = new Links(store);
  const requests = new Requests(store, await Titles.open(store, links));
  const { id } = await requests.ask('1', 'Sky Pirate', async () => {});
  const approve = () => requests.decide('1', id.split(':')[1], true, 'discord:9');

  line.fate = (key) => /^(link|change):/.test(key) && 'refused';
  const begun = [links.link('discord:1', 'minecraft:a'), approve()];
  await setImmediate();
  line.fate = () => 'refused';
  for (const later of [() => links.unlink('discord:2'), approve]) await expect(later()).rejects.toThrow('Cannot use');
  await mend();
  expect(await Promise.all(begun)).toMatchObject([undefined, { value: 'Sky Pirate' }]);
  expect(await links.personOf('discord:1')).toEqual(['discord:1', 'minecraft:a']);
});

test('patient tasks go on in the order in which they came, while others are refused', async () => {
  const [{ store, line, mend, counts }, done] = [await open(), []];
  line.fate = () => 'refused';
  const tasks = [];
  for (const name of 'abc')
    await setImmediate(tasks.push(store.patiently(() => counts.set(name, 1).then(() => done.push(name)))));
  await expect(counts.get('a')).rejects.toThrow('Cannot use');
  await expect(store.wholly(async () => done.push('begun'))).rejects.toThrow('Cannot use');
  await Promise.all([mend(), ...tasks]);
  expect(done).toEqual(['a', 'b', 'c']);
});

test('what a patient task leaves running is not patient', async () => {
  const { store, line, counts } = await open();
  line.fate = () => 'refused';
  const [later] = await store.patiently(async () => [setImmediate().then(() => counts.get('a'))]);
  await expect(later).rejects.toThrow('Cannot use');
});

test('a write that fails while others work is given up', async () => {
  const { store, line, counts } = await open();
  line.fate = (key) => key === 'count:bad' && 'refused';
  const writing = expect(store.patiently(() => counts.set('bad', 1))).rejects.toThrow('Cannot use');
  for (let round = 0; round < 5; round++) await counts.set('good', await setImmediate(round));
  await writing;
});

test('follow-ups keep their order, and a stop ends their wait with word of what is lost', async () => {
  const [{ store, stop, line, mend, counts }, warned] = [await open(), []];
  const followUps = new FollowUps({ store, log: { warn: (message) => warned.push(message) } });
  line.fate = () => 'refused';
  followUps.add('set it', () => counts.set('a', 1));
  await setImmediate();
  line.fate = undefined;
  followUps.add('double it', () => counts.update('b', async () => 2 * (await counts.get('a'))));
  await mend();
  await setImmediate();
  expect([await counts.get('b'), warned]).toEqual([2, []]);

  line.fate = () => 'refused';
  followUps.add('clear it', () => counts.set('a', 0));
  await setImmediate();
  stop.abort();
  await setImmediate();
  expect(warned).toEqual(['Could not clear it: Cannot use the database: it is down or out of reach.']);
});
