import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LinkCodes } from '../../src/accounts/link-codes.ts';
import { Links } from '../../src/accounts/links.ts';
import { Players } from '../../src/accounts/players.ts';
import { Store } from '../../src/store/store.ts';
import { Drops } from '../../src/titles/drops.ts';
import { catalogueFile } from '../../src/titles/files/catalogue-file.ts';
import { importShipment } from '../../src/titles/files/import.ts';
import { readShipment } from '../../src/titles/files/read.ts';
import { valuesOfTiers } from '../../src/titles/tiers.ts';
import { checkedDraft } from '../../src/titles/title.ts';
import { Titles } from '../../src/titles/titles.ts';
import { undo } from '../../src/titles/undo.ts';

const WHY = { cause: 'staff', by: 'discord:9' };
const [MEMBER, PLAYER] = ['discord:1', 'minecraft:a'];

async function open() {
  const disk = new Map();
  const fault = { keys: /^$/ };
  const failing = Object.assign(new Map(), {
    get: (key) => disk.get(key),
    delete: (key) => disk.delete(key),
    set: (key, value) => (fault.keys.test(key) ? Promise.reject(new Error('disk full')) : disk.set(key, value)),
  });
  const store = new Store(failing);
  const links = new Links(store);
  const titles = await Titles.open(store, links);
  const held = async (account) => (await titles.of(account)).held.map(({ title }) => title.id).sort();
  const worn = async (account) => (await titles.of(account)).worn?.title.id;
  return { store, links, titles, fault, held, worn, players: new Players(store) };
}
const read = (name, text) => readShipment(name, Buffer.from(text));

test.each([
  ['&6Bronze/&7Silver/&eGold', ['&6Bronze', '&7Silver', '&eGold']],
  ['<b>A</b>/{b}B{/}/AC\\/DC', ['<b>A</b>', '{b}B{/}', 'AC/DC']],
  ['&6\n+ One\n++Two\n!', ['&6One!', '&6Two!']],
])('%j has the tiers %j', (value, tiers) => {
  expect(valuesOfTiers(value)).toEqual(tiers);
});

test('whatever is granted, removed, worn, linked and unlinked, each account keeps its own and a person wears one that they hold', async () => {
  const account = fc.constantFrom(MEMBER, PLAYER);
  const step = fc.tuple(fc.constantFrom('grant', 'grant', 'remove', 'wear', 'link', 'unlink'), account, fc.nat(2));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 20, size: 'max' }), async (steps) => {
      const { titles, links, held, worn } = await open();
      const own = { [MEMBER]: new Set(), [PLAYER]: new Set() };
      let isLinked = false;
      for (const [action, who, index] of steps) {
        const title = titles.catalogue.all[index];
        const person = isLinked ? [MEMBER, PLAYER] : [who];
        const before = await worn(who);
        if (action === 'grant') await titles.grant(who, title, WHY).then(() => own[who].add(title.id));
        if (action === 'remove') {
          await titles.remove(who, title, WHY);
          for (const each of person) own[each].delete(title.id);
          expect(await worn(who)).toBe(before === title.id ? undefined : before);
        }
        if (action === 'wear' && person.some((each) => own[each].has(title.id))) {
          await titles.wear(who, () => title);
          expect(await worn(who)).toBe(title.id);
        }
        if (action === 'link' && !isLinked) await links.link(MEMBER, PLAYER);
        if (action === 'unlink') await links.unlink(who);
        isLinked = action === 'link' || (isLinked && action !== 'unlink');

        for (const each of [MEMBER, PLAYER]) {
          expect(await held(each)).toEqual(
            [...new Set(isLinked ? [...own[MEMBER], ...own[PLAYER]] : own[each])].sort(),
          );
        }
        if (isLinked) expect(await worn(MEMBER)).toBe(await worn(PLAYER));
        expect(await titles.ledger.holdersOf(title)).toBe(Object.values(own).filter((ids) => ids.has(title.id)).length);
      }
    }),
    { seed: 6, numRuns: 60 },
  );
});

test('a failed write is a failure, and a claim whose grant failed can be made again', async () => {
  const { store, titles, fault, held } = await open();
  const [title] = titles.catalogue.all;
  const drops = new Drops(store, titles);
  const id = await drops.open({ serial: title.serial, by: 'discord:9', uses: 1 });
  fault.keys = /^titles:/;
  await expect(drops.claim(id, { id: '1', roles: [] })).rejects.toThrow('disk full');
  expect(await held(MEMBER)).toEqual([]);
  fault.keys = /^$/;
  await drops.claim(id, { id: '1', roles: [] });
  expect(await held(MEMBER)).toEqual([title.id]);
  await expect(drops.claim(id, { id: '2', roles: [] })).rejects.toThrow('all claimed');
});

test('a title that is earned outlasts one that was lent', async () => {
  const { titles } = await open();
  const [title] = titles.catalogue.all;
  await titles.grant(PLAYER, title, WHY, { until: Date.now() + 60_000 });
  await titles.grant(PLAYER, title, { cause: 'earned' });
  expect((await titles.ledger.of(PLAYER, Date.now() + 120_000)).held).toHaveLength(1);
});

test.each(['STARTER:delver', 'delver', 'deeplord', 'Digger / Delver / Deeplord (starter:delver)'])(
  '%j finds the title',
  async (typed) => {
    expect((await open()).titles.catalogue.find(typed).id).toBe('starter:delver');
  },
);

test('a drop ends at its time, and when it is cancelled', async () => {
  const { store, titles } = await open();
  const drops = new Drops(store, titles);
  const id = await drops.open({ serial: 1, by: 'discord:9', until: 1000 });
  await expect(drops.claim(id, { id: '1', roles: [] }, 1000)).rejects.toThrow('has ended');
  await drops.cancel(id);
  await expect(drops.claim(id, { id: '1', roles: [] }, 0)).rejects.toThrow('was cancelled');
});

test('a change that has been overtaken is not undone', async () => {
  const { titles } = await open();
  await titles.create(checkedDraft({ id: 'a', value: 'A' }), WHY);
  await titles.edit('a', (title) => checkedDraft({ ...title, value: 'B' }), WHY);
  await expect(undo(titles, 'discord:9', 1)).rejects.toThrow('has changed again');
  await undo(titles, 'discord:9');
  expect(titles.catalogue.get('a').value).toBe('A');
  await expect(undo(titles, 'discord:9', 2)).rejects.toThrow('undone already');
});

describe('files', () => {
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
    const { titles, players, fault, held, worn } = await open();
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
});

describe('link codes', () => {
  const al = { name: 'Al', uuid: 'a' };
  async function ask(codes, member = MEMBER, now = 0) {
    let whispered = '';
    await codes.ask(
      member,
      al,
      async (code) => {
        whispered = code;
      },
      now,
    );
    return whispered;
  }

  test('a code is six digits, allows five tries, and lasts ten minutes', async () => {
    const codes = new LinkCodes((await open()).store);
    const first = await ask(codes);
    expect(first).toMatch(/^\d{6}$/);
    for (const left of ['4 more', '3 more', '2 more', '1 more', 'last try'])
      await expect(codes.redeem(MEMBER, 'x', 1)).rejects.toThrow(left);
    await expect(codes.redeem(MEMBER, first, 1)).rejects.toThrow('no code waiting');
    await expect(codes.redeem(MEMBER, await ask(codes), 600_000)).rejects.toThrow('expired');
    expect(await codes.redeem(MEMBER, await ask(codes), 599_999)).toEqual(al);
  });

  test('however many ask, a player gets three whispers in ten minutes', async () => {
    const codes = new LinkCodes((await open()).store);
    for (const id of [1, 2, 3]) await ask(codes, `discord:${id}`);
    await expect(ask(codes, 'discord:4')).rejects.toThrow('Al has been sent too many codes');
    expect(await ask(codes, 'discord:4', 600_001)).toHaveLength(6);
  });
});

test('among many names that begin alike, each is found by typing it', async () => {
  const { players } = await open();
  for (let index = 0; index < 400; index++) await players.saw({ name: `Player${index}`, uuid: `u${index}` });
  await players.saw({ name: 'Renamed', uuid: 'u7' });
  const found = async (typed) =>
    (await players.index.around(typed)).filter((name) => name.toLowerCase().startsWith(typed));
  expect([await found('player399'), await found('ren'), (await found('pl')).length >= 25]).toEqual([
    ['Player399'],
    ['Renamed'],
    true,
  ]);
  expect(await found('player7')).not.toContain('Player7');
});
