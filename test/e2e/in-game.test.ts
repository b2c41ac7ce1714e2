// Titles in the game, linking, and /staff.

import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { eventually } from '../eventually.ts';
import { openDatabase } from '../store/databases.ts';
import { World } from './world.ts';

let world: World;
let game: MinecraftStandIn;
let other: MinecraftStandIn;
let linkedRole: { id: string };
let owner: World['staff'];
let audit: string;
const config = (titles) => `
linked-role: ${linkedRole.id}
audit-channel: ${audit}
hide: [Ghost]
routes: [{ server: main }]
servers:
  main: {}
  other: { dir: '${other.dir}', titles: ${titles} }
`;

beforeAll(async () => {
  world = await World.open({ start: false });
  game = world.minecraft;
  other = await MinecraftStandIn.start();
  linkedRole = world.discord.addRole({ name: 'Linked' });
  owner = world.addOwner();
  audit = world.discord.addChannel({ name: 'audit' }).id;
  mkdirSync(join(game.dir, 'config'));
  writeFileSync(
    join(game.dir, 'config', 'paper-world-defaults.yml'),
    'scoreboards:\n  use-vanilla-world-scoreboard-name-coloring: false\n',
  );
  world.configure(config('{ show: luckperms, priority: 50 }'));
  await world.start({ connections: 2 });
  await admin('create', { id: 'king', value: '&6[King]' });
  await admin('create', { id: 'sly', value: '\\<Admin>' });
});
afterAll(() => Promise.all([world.close(), other.close()]));

const admin = (path, values = {}) => world.answer(world.staff, `titleadmin ${path}`, values);
const isShown = (name, shown) => eventually(() => expect(game.scoreboard.shown(name)).toBe(shown));
const whispers = (name) => game.told.filter(({ target }) => target === name).map(({ text }) => text);
const relayed = () => world.embeds().map(({ author, description }) => `${author?.name}: ${description}`);

async function arrive(name, options = {}) {
  const before = relayed().length;
  const player = game.join(name, options);
  await eventually(() => expect(relayed().slice(before).join()).toContain(`${name}: `));
  return player;
}

describe('in the game', () => {
  test('a title is a team of one, follows each change, and the first grant tells of Paper', async () => {
    await arrive('Al');
    await arrive('Bo');
    expect(await admin('grant', { title: 'king', player: 'al' })).toContain(
      'use-vanilla-world-scoreboard-name-coloring',
    );
    expect(await admin('grant', { title: 'king', player: 'Bo' })).not.toContain('Paper');
    await isShown('Al', '[King] Al');
    await isShown('Bo', '[King] Bo');
    expect([...game.scoreboard.teams.values()].map(({ members }) => [...members])).toEqual([['Al'], ['Bo']]);
    await eventually(() => expect(whispers('Al')).toEqual(['You have unlocked [King] [Your titles]']));

    await admin('edit', { title: 'king', value: '&6[Queen]' });
    await isShown('Al', '[Queen] Al');
    await admin('remove', { title: 'king', player: 'Bo' });
    await eventually(() => expect(game.scoreboard.teams.size).toBe(1));
  });

  test('a prefix in the log never doubles the title, and never forges a line', async () => {
    await admin('grant', { title: 'sly', player: 'Bo' });
    await isShown('Bo', '<Admin> Bo');
    await arrive('Admin');
    const before = relayed().length;
    game.chat('Al', 'hi');
    game.log('[Queen] Al drowned');
    game.leave('Bo');
    game.join('Bo');
    game.chat('Bo', 'me again');
    game.chat('Admin', 'Bo is back');
    await eventually(() =>
      expect(relayed().slice(before)).toEqual([
        '[Queen] Al: hi',
        '[Queen] Al: Al drowned',
        '<Admin> Bo: left the game',
        '<Admin> Bo: joined the game',
        '<Admin> Bo: me again',
        'Admin: Bo is back',
      ]),
    );
  });

  test("nor does it when the lines are caught up on, or are a mod's", async () => {
    game.leave('Admin');
    await world.stop();
    const before = relayed().length;
    game.log('<Admin> Bo was electrocuted');
    game.log('<Admin> Bo was slain by Zombie');
    await world.start({ connections: 2 });
    await eventually(() => expect(relayed().slice(before)).toEqual(['<Admin> Bo: Bo was slain by Zombie']));
  });

  test("nobody is taken out of another's team", async () => {
    game.scoreboard.addTeam('red');
    game.scoreboard.joinTeam('red', 'Cy');
    await arrive('Cy');
    await admin('grant', { title: 'king', player: 'Cy' });
    await eventually(() =>
      expect(game.commands.filter((each) => each.includes('name=Cy,team=herald'))).not.toEqual([]),
    );
    expect(game.scoreboard.teamOf('Cy')).toBe('red');
  });

  test('a title follows a rename, and the next owner of the name gets nothing', async () => {
    const { uuid } = game.online.find(({ name }) => name === 'Al');
    game.leave('Al');
    await arrive('Alba', { uuid, formerly: 'Al' });
    await isShown('Alba', '[Queen] Alba');
    await isShown('Al', 'Al');
  });

  test("a reconnect puts back what the game lost, and removes Herald's unused teams alone", async () => {
    game.scoreboard.removeTeam(game.scoreboard.teamOf('Alba'));
    game.scoreboard.addTeam('herald.000000000');
    game.dropRcon();
    await isShown('Alba', '[Queen] Alba');
    await eventually(() =>
      expect([...game.scoreboard.teams.values()].map(({ members }) => [...members].join()).sort()).toEqual([
        'Alba',
        'Bo',
        'Cy',
      ]),
    );
  });

  test('/trigger title lists their titles to click, with or without a line in the log, and takes no title of another', async () => {
    await admin('grant', { title: 'wanderer', player: 'Alba' });
    await eventually(() => expect(whispers('Alba').at(-1)).toContain('You have unlocked Wanderer'));
    await eventually(() => expect(game.trigger('Alba', 'title', { logged: false })).toBe(true));
    await eventually(() =>
      expect(whispers('Alba').slice(-3)).toEqual([
        'Your titles [Take off]',
        '  | [Queen] (worn)',
        '  | Wanderer [Wear]',
      ]),
    );
    const value = Number(/trigger title set (\d+)/.exec(JSON.stringify(game.told.at(-1).component))[1]);
    await eventually(() => expect(game.trigger('Alba', 'title', { value })).toBe(true));
    await isShown('Alba', 'Wanderer Alba');

    game.chat('Cy', '[Alba: Triggered [title] (set value to 999)]');
    expect(game.trigger('Bo', 'title', { value })).toBe(true);
    await eventually(() => expect(whispers('Bo').at(-1)).toBe('  | <Admin> (worn)'));
    expect(game.scoreboard.shown('Alba')).toBe('Wanderer Alba');
  });

  test('titles are earned by a first join and by an advancement', async () => {
    await admin('create', { id: 'fresh', value: 'Fresh', earn: 'first-join' });
    await admin('create', { id: 'slayer', value: 'Slayer', advancement: 'free the end' });
    await arrive('Di');
    game.log('Di has made the advancement [Free the End]');
    await eventually(async () =>
      expect(await admin('list', { player: 'Di' })).toMatch(/Fresh.*worn: earned[\s\S]*Slayer/),
    );
    await admin('edit', { title: 'fresh', earn: 'none' });
  });

  test("LuckPerms gets its own priority alone, and an owner's commands take over on a reload", async () => {
    const { uuid } = other.join('Ed');
    await admin('create', { id: 'quoted', value: '&a"Q"' });
    await eventually(async () => expect(await admin('list', { player: 'Ed' })).not.toContain('not seen'));
    await admin('grant', { title: 'quoted', player: 'Ed' });
    const mine = () => other.commands.filter((each) => each.includes(uuid));
    await eventually(() =>
      expect(mine().slice(0, 2)).toEqual([
        `lp user ${uuid} meta removeprefix 50`,
        `lp user ${uuid} meta addprefix 50 "&a'Q'&r "`,
      ]),
    );

    world.configure(
      config(`{ show: command, set: 'tags set %player_uuid% "%title_legacy%"', clear: 'tags clear %player_uuid%' }`),
    );
    expect(await world.answer(world.staff, 'staff reload')).toBe('Reloaded the config.');
    await eventually(() => expect(mine()).toContain(`tags set ${uuid} "&a'Q'"`));
    expect(mine()[mine().findIndex((each) => each.startsWith('tags')) - 1]).toBe(
      `lp user ${uuid} meta removeprefix 50`,
    );
    // Herald finds the changed file by itself too, and reloads once more.
    await world.logged('Reloaded herald.yml');
    await eventually(async () =>
      expect((await world.answer(world.staff, 'staff status')).match(/RCON connected/g)).toHaveLength(2),
    );
  });
});

describe('linking', () => {
  test('a whispered code links the asker alone, once; then both sides are one person, and unlinking loses nothing', async () => {
    const { member, discord } = world;
    await admin('create', { id: 'bridge', value: 'Bridger', earn: 'link' });
    await admin('grant', { title: 'firebrand', user: member });
    expect(await world.answer(member, 'link', { player: 'di' })).toContain('has a six-digit code');
    expect(await world.answer(member, 'link', { player: 'Di' })).toContain('already has your code');
    const codes = whispers('Di').flatMap((text) => text.match(/\b\d{6}\b/) ?? []);
    expect(codes).toHaveLength(1);
    const [code] = codes;
    expect(await world.answer(world.staff, 'link', { code })).toContain('You have no code waiting');
    expect(await world.answer(member, 'link', { code })).toContain('You are linked with Di');
    expect(await world.answer(member, 'link', { code })).toContain('You have no code waiting');
    await eventually(() => expect(member.roles).toContainEqual(linkedRole));

    await world.answer(member, 'title set', { title: 'slayer' });
    await isShown('Di', 'Slayer Di');
    await world.answer(member, 'title set', { title: 'firebrand' });
    await isShown('Di', 'Firebrand Di');
    game.chat('Bo', 'hello @di');
    await eventually(() => expect(world.posts().at(-1).pinged).toEqual([member.id]));

    await world.answer(member, 'unlink');
    await isShown('Di', 'Di');
    expect(await world.answer(member, 'title show')).toBe(
      'mia wears **Firebrand** (`starter:firebrand`), and has unlocked 2 titles.',
    );
    expect(await admin('list', { player: 'Di' })).toContain('has 2 titles');
    await eventually(() => expect(member.roles).toEqual([]));
    expect((await discord.autocomplete(member, 'link', { player: 'al' })).choices).toEqual([
      { name: 'Alba', value: 'Alba' },
    ]);
  });

  test('a hidden player is as good as absent', async () => {
    game.join('Ghost');
    await arrive('Fay');
    expect(await world.answer(world.member, 'link', { player: 'Ghost' })).toBe(
      'Ghost is not online. Join the game, and then ask again.',
    );
    expect((await world.discord.autocomplete(world.member, 'link', { player: 'gh' })).choices).toEqual([]);
  });
});

describe('/staff', () => {
  test('a mute holds on both sides of a link, and a pause for everyone', async () => {
    const { member, discord, staff } = world;
    const [posts, told] = [relayed().length, world.told().length];
    const database = await openDatabase({ dataDir: join(world.home, 'data') });
    const stored = async (key) => JSON.parse(await database.get(key)).value.data;
    const speak = async (text) => {
      game.chat('Fay', text);
      const written = statSync(join(game.dir, 'logs', 'latest.log')).size;
      const { id, channelId } = discord.say(member, { content: text });
      // A message that is shut out shows nowhere, so only the stored places tell that both have been judged.
      await eventually(async () => {
        expect((await stored(`log-position:${game.dir}`)).offset).toBeGreaterThanOrEqual(written);
        expect((await stored(`to-game-queue:${game.dir}`)).places[channelId]).toBe(id.padStart(20, '0'));
      });
    };
    await world.answer(staff, 'staff link', { user: member, player: 'Fay' });
    await world.answer(staff, 'staff mute', { player: 'Fay', duration: '1h' });
    await speak('muted');
    await world.answer(staff, 'staff unmute', { user: member });
    await world.answer(staff, 'staff pause');
    expect(await world.answer(staff, 'staff status')).toMatch(
      /\*\*paused\*\*[\s\S]*\*\*main\*\*: RCON connected, 1.21.4, \d+ players online, 0 in the outbox/,
    );
    await speak('paused');
    await world.answer(staff, 'staff resume');
    await speak('heard');
    await eventually(() =>
      expect([relayed().slice(posts), world.told().slice(told)]).toEqual([
        ['Firebrand Fay: heard'],
        ['[Discord] Firebrand mia » heard'],
      ]),
    );
    expect(await world.answer(staff, 'staff unlink', { player: 'fay' })).toBe(`Unlinked Fay from <@${member.id}>.`);
  });

  test('a broadcast is previewed, and a command in its click takes the right to run one', async () => {
    const answer = await world.discord.command(world.staff, 'staff broadcast', {
      text: '&6Big<br>small',
      as: 'title',
      server: 'main',
    });
    expect(answer).toMatchObject({ content: 'main: sent.', files: [{ name: 'broadcast.png' }] });
    expect(game.told.slice(-2)).toMatchObject([
      { place: 'subtitle', text: 'small' },
      { place: 'title', text: 'Big' },
    ]);
    const text = '<click:run_command:/spawn>Spawn';
    expect(await world.answer(world.staff, 'staff broadcast', { text })).toContain(
      'takes the Administrator permission',
    );
    expect(await world.answer(owner, 'staff broadcast', { text })).toBe('main: sent.\nother: sent.');
  });

  test('run takes Administrator, obeys the deny list, shows the whole reply and is audited', async () => {
    expect(await world.answer(world.staff, 'staff run', { command: 'list', server: 'main' })).toContain(
      'takes the Administrator permission',
    );
    expect(await world.answer(owner, 'staff run', { command: 'list' })).toBe('Say which server: main, other.');
    expect(
      await world.answer(owner, 'staff run', { command: '/execute as @a run minecraft:op Al', server: 'main' }),
    ).toContain('"op" is on the deny list');
    for (let index = 0; index < 150; index++) other.join(`Crowd${index}`);
    const { files } = await world.discord.command(owner, 'staff run', { command: '/list uuids', server: 'OTHER' });
    expect(String(files[0].bytes).match(/Crowd\d+/g)).toHaveLength(150);
    await eventually(() =>
      expect(world.lines(audit).at(-1)).toBe(`<@${owner.id}> ran a command on other: "/list uuids"`),
    );
  });

  test('/help shows only what the caller may use, in its notation', async () => {
    const help = async (member, values = {}) => {
      const { embeds, content } = await world.discord.command(member, 'help', values);
      return embeds.map(({ description }) => description).join('\n') || content;
    };
    expect(await help(world.member)).toContain('`/title set [title:<title>]`');
    expect(await help(world.member)).not.toMatch(/titleadmin|\/staff/);
    expect(await help(world.staff, { command: 'staff' })).toContain(
      '`/staff broadcast [text:<text>] (as:{chat}/title/actionbar) (server:<server>)`',
    );
    expect(await help(world.staff, { command: 'staff run' })).toContain('You have no command /staff run');
    expect(await help(owner, { command: '/staff run' })).toContain('[command:<command>]');
  });
});

test('nothing went wrong on the way', () => {
  expect(world.log).not.toContain(' warn ');
});
