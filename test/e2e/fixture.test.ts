// Every release must open the data of each earlier one. WRITE_FIXTURE=true writes the folder of the present release.

import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadDraft } from '../../commands/slash/preview/text-drafts.ts';
import { openParts } from '../../commands/terminal/bot/parts.ts';
import { parseConfig } from '../../src/config/config.ts';
import { settingsOf } from '../../src/config/settings.ts';
import { Outbox } from '../../src/relay/outbox.ts';
import { NEWS } from '../../src/relay/to-discord/news.ts';
import { CHAT_LINES } from '../../src/relay/to-game/line.ts';
import { restore } from '../../src/store/backup/restore.ts';
import { Database } from '../../src/store/database.ts';
import { Store } from '../../src/store/store.ts';
import { plainText } from '../../src/text/spell.ts';
import { World } from './world.ts';
import { writeFixture } from './write-fixture.ts';

const FIXTURES = 'test/fixtures/data';

if (process.env.WRITE_FIXTURE)
  await writeFixture(join(FIXTURES, JSON.parse(readFileSync('package.json', 'utf8')).version));

describe.each(readdirSync(FIXTURES))('the data of %s', (version) => {
  let world: World;
  beforeAll(async () => {
    world = await World.open({ start: false });
  });
  afterAll(() => world.close());

  test.each([
    ['folder', (dataDir) => cpSync(join(FIXTURES, version), dataDir, { recursive: true })],
    [
      'backup',
      async (dataDir) => restore(await Database.open({ dataDir }), dataDir, join(FIXTURES, version, 'backups/all.gz')),
    ],
  ])('its %s has what was stored', async (name, load) => {
    const dataDir = join(world.home, name);
    await load(dataDir);
    const database = await Database.open({ dataDir });
    const store = new Store(database);
    const settings = settingsOf({ DISCORD_TOKEN: 'none', DATA_DIR: dataDir, OFFLINE: 'true' });
    const config = parseConfig('', {});
    const { players, links, titles, gate, codes, drops, requests, scriptUses } = await openParts(
      settings,
      store,
      () => config,
      console,
    );
    const idsOf = async (kind) => (await database.keys(`${kind}:`)).map((key) => key.slice(kind.length + 1));
    const { startedAt } = await database.stamp();

    const [al, bo] = await Promise.all(
      ['al', 'bo'].map(async (each) => `minecraft:${(await players.named(each)).uuid}`),
    );
    const [, mia] = await links.personOf(al);
    const { held, worn } = await titles.ledger.of(mia, startedAt);
    expect([worn.value, worn.grant.reason]).toEqual(['<gold>♛ King', 'won the cup']);
    expect(held.map(({ runs }) => plainText(runs)).sort()).toEqual(['Deeplord', 'Firebrand', '♛ King']);
    expect((await titles.of('name:cy')).worn.title.id).toBe('starter:wanderer');
    expect(await titles.ledger.holdersOf(worn.title)).toBe(1);
    expect((await titles.history.matching({ accounts: [al] }).next()).value).toMatchObject({
      action: 'grant',
      title: 'misc:king',
    });
    expect(await players.index.around('b')).toEqual(['Bo']);
    expect([await gate.isMuted(bo), await gate.isMuted(al)]).toEqual([true, false]);
    expect(await scriptUses.all()).toEqual([['title-card', 'card']]);
    expect((await loadDraft(store, 1)).text).toBe('&aHello');

    const miaId = mia.replace('discord:', '');
    await expect(drops.claim((await idsOf('drop'))[0], { id: miaId, roles: [] })).rejects.toThrow(
      'claimed this already',
    );
    await expect(requests.decide(miaId, 'another', false, mia)).rejects.toThrow('decided already');
    await expect(codes.redeem((await idsOf('link-code'))[0], 'wrong', startedAt)).rejects.toThrow('4 more tries');
    const due = [];
    await titles.ledger.agenda.settle(async (account) => due.push(account), startedAt + 31 * 86_400_000);
    expect(due).toEqual([mia]);

    const waiting = async (kind) => {
      const outboxes = await Promise.all((await idsOf(`${kind.name}-queue`)).map((id) => Outbox.open(store, kind, id)));
      return outboxes.flatMap((outbox) => outbox.peek(9));
    };
    expect(await waiting(NEWS)).toContainEqual(expect.objectContaining({ player: 'Al', text: 'still waiting' }));
    expect((await waiting(CHAT_LINES)).map(({ runs }) => plainText(runs))).toEqual([
      expect.stringContaining('anyone there?'),
    ]);
  });

  test('the bot starts on it, beside another server, and has its files', async () => {
    cpSync(join(FIXTURES, version), join(world.home, 'data'), { recursive: true });
    await world.start();
    const ask = async (path, values) => JSON.stringify(await world.discord.command(world.staff, path, values));
    expect(await ask('title show', { player: 'Al' })).toContain('King');
    expect(await ask('staff image list')).toContain('dot.png');
    expect(await ask('staff script list')).toContain('card (used for title-card)');
    expect(await ask('page', { name: 'rules' })).toContain('Be kind.');
    expect(world.log).not.toContain(' warn ');
  });
});
