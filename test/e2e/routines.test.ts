// The owner's own commands and rules, through the whole bot.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Store } from '../../src/store/store.ts';
import { eventually } from '../eventually.ts';
import { World } from './world.ts';

let world: World;
let audit: string;
let vip: { id: string };

const config = (more = '') => `
audit-channel: ${audit}
hide: [Ghost]
commands:
  note:
    description: Tell a player
    options: { player: { type: player }, text: { type: text }, times: { type: number, whole: true, default: 2 } }
    actions:
      - console: tellraw %player% {"text":"%text% x%times%"}
      - giveTitle:stargazer
      - reply: "{title}"
  daily:
    description: Once a day
    who: ['${vip.id}']
    cooldown: 1d
    actions: [{ page: motd }, { eachPlayer: [{ repeat: { times: 2, actions: [{ message: 'hi %player_name%' }] } }] }]
  me-only:
    description: Needs a link
    who: everyone
    actions: [{ console: 'tag %player_name% add a' }, { broadcast: never }]
  starry:
    description: For stargazers
    who: everyone
    requirements: [{ hasTitle: stargazer }]
    actions: [{ script: dot }]
${more}
rules:
  first: { on: first-join, actions: [{ post: 'new: %player_name%' }] }
  echo: { on: chat, pattern: '^echo (.+)', actions: [{ console: 'tellraw @a %group_1%' }] }
  stone:
    on: advancement
    advancement: stone age
    requirements: [{ condition: '%online% >= 1' }, { not: { titleActive: delver } }]
    actions: [{ message: 'got %advancement%' }]
  died: { on: death, actions: [{ random: [{ post: 'rip: {message}' }] }] }
  linked: { on: link, actions: [{ message: linked }] }
  loop: { on: title, title: delver, actions: [{ removeTitle: delver }, { giveTitle: delver }, { message: looped }] }
  again: { on: death, pattern: drowned, actions: [{ console: 'tag %player_name% add drown' }] }
  ping: { on: chat, pattern: ^ping$, actions: [{ console: 'tag %player_name% add ping' }, { console: 'tag %player_name% add b' }] }
  any: { on: advancement, actions: [{ console: 'tag %player_name% add advanced' }] }
  slow: { on: chat, pattern: ^wait$, actions: [{ delay: 1s }, { message: waited }] }
  quest: { on: score, objective: quest, actions: [{ message: 'scored %score%' }] }
`;

beforeAll(async () => {
  world = await World.open({ start: false });
  audit = world.discord.addChannel({ name: 'audit' }).id;
  vip = world.discord.addRole({ name: 'VIP' });
  for (const [folder, file, text] of [
    ['pages', 'motd.txt', 'Hello %player_name%'],
    ['scripts', 'dot.sk', 'create an image with width 4 and height 4'],
  ]) {
    mkdirSync(join(world.home, 'data', folder), { recursive: true });
    writeFileSync(join(world.home, 'data', folder, file), text);
  }
  world.configure(config());
  await world.start();
  for (const name of ['Ghost', 'Al']) world.minecraft.join(name);
  await eventually(() => expect(world.lines()).toContain('new: Al'));
});
afterAll(() => world.close());

const told = (text) => world.minecraft.told.filter((each) => each.text === text);
const isTold = (text, times = 1) => eventually(() => expect(told(text)).toHaveLength(times));
const isAudited = (text) => eventually(() => expect(world.lines(audit).join('\n')).toContain(text));

describe('commands', () => {
  test("an option's value stays one argument", async () => {
    const text = '"},{"selector":"@e"} \\ %times%';
    expect(await world.answer(world.staff, 'note', { player: 'al', text })).toBe('✦ Stargazer');
    expect(told(`${text} x2`).map(({ players }) => players)).toEqual([['Al']]);
    expect(await world.answer(world.staff, 'note', { player: '@a', text })).toContain("not a player's name");
    expect(await world.answer(world.member, 'note', { player: 'al', text })).toContain('Only staff');
  });

  test('roles and cooldowns hold, and eachPlayer passes over the hidden', async () => {
    expect(await world.answer(world.member, 'daily')).toContain('VIP');
    const member = world.discord.addMember({ name: 'val', roles: [vip] });
    expect((await world.discord.command(member, 'daily')).embeds[0].description).toBe('Hello val');
    expect(await world.answer(member, 'daily')).toContain('cooldown');
    expect([told('hi Al').length, told('hi Ghost').length]).toEqual([2, 0]);
  });

  test('a nickname is no player, and a failed action stops its list and is audited', async () => {
    expect(await world.answer(world.discord.addMember({ name: 'Al' }), 'me-only')).toContain('has no value here');
    await isAudited('herald.yml:20: the command /me-only stopped for Al. Its console action failed.');
    expect(told('never')).toEqual([]);
  });

  test("a requirement counts a linked player's titles", async () => {
    expect(await world.answer(world.member, 'starry')).toContain('needs the title stargazer');
    await world.answer(world.staff, 'staff link', { user: world.member, player: 'Al' });
    await isTold('linked');
    expect((await world.discord.command(world.member, 'starry')).files).toHaveLength(1);
  });

  test("a reload brings new commands, and refuses one with a name of Herald's", async () => {
    const from = world.log.length;
    world.configure(config('  help: { description: x, actions: [{ reply: x }] }'));
    await world.logged('herald.yml:26: Herald has a /help of its own', from);
    world.configure(config('  ping: { description: x, actions: [{ reply: pong }, { page: nope }] }'));
    await world.logged('Reloaded', from);
    expect(world.log).toContain('herald.yml:26: There is no page "nope"');
    expect(await world.answer(world.staff, 'ping')).toMatch(/^pong\nThe command stopped/);
  });
});

describe('rules', () => {
  test('events set them off, and nothing is posted of a hidden player', async () => {
    world.minecraft.log('Al has made the advancement [Monster Hunter]');
    world.minecraft.log('Al has made the advancement [Stone Age]');
    world.minecraft.log('Al was slain by Ghost');
    await isTold('got Stone Age');
    await eventually(() => expect(world.lines()).toContain('rip: Al was slain by somebody'));
    expect([told('got Monster Hunter'), world.lines().filter((line) => line.includes('Ghost'))]).toEqual([[], []]);
  });

  test('a rule that sets itself off is stopped', async () => {
    await world.answer(world.staff, 'titleadmin grant', { title: 'delver', player: 'Al' });
    await isAudited('without end');
    await isTold('looped');
  });

  test('a loop through the game ends, and a player who only keeps asking is answered', async () => {
    const { minecraft } = world;
    minecraft.join('Cy');
    minecraft.on('command', (command) => command === 'tag Cy add drown' && minecraft.log('Cy drowned'));
    minecraft.log('Cy drowned');
    await isAudited('the rule again stopped for Cy');
    expect(minecraft.commands.filter((each) => each === 'tag Cy add drown')).toHaveLength(10);
    for (let turn = 1; turn <= 12; turn++) {
      minecraft.chat('Cy', 'echo more');
      await isTold('more', turn);
    }
  });

  test('so does one through chat, whichever command of the list makes the player speak', async () => {
    const { minecraft } = world;
    minecraft.on('command', (command) => command === 'tag Cy add b' && minecraft.chat('Cy', 'ping'));
    minecraft.chat('Cy', 'ping');
    await isAudited('the rule ping stopped for Cy');
  });

  test('a dozen advancements in a row are no loop', async () => {
    for (let turn = 1; turn <= 12; turn++) {
      world.minecraft.log(`Cy has made the advancement [Number ${turn}]`);
      await eventually(() =>
        expect(world.minecraft.commands.filter((each) => each === 'tag Cy add advanced')).toHaveLength(turn),
      );
    }
  });

  test('many can wait out a delay at once, with no complaint from Node', async () => {
    for (let count = 0; count < 15; count++) world.minecraft.chat('Al', 'wait');
    await isTold('waited', 15);
    expect(world.log).not.toContain('(node:');
  });

  test('a score is read once and reset', async () => {
    const { scoreboard } = world.minecraft;
    await eventually(() => expect(scoreboard.objectives.get('quest')?.criterion).toBe('dummy'));
    scoreboard.players('set', 'Al', 'quest', '7');
    await isTold('scored 7');
    expect(scoreboard.objectives.get('quest').scores.has('Al')).toBe(false);
  });

  test('a log that is read again after a crash runs nothing twice', async () => {
    async function withPositions(use) {
      const store = await Store.open(join(world.home, 'data'));
      const positions = store.table({ name: 'log-position', format: 1, schema: z.any() });
      return use(positions).finally(() => store.close());
    }
    const before = await withPositions((positions) => positions.get(world.minecraft.dir));
    world.minecraft.chat('Al', 'echo "one"');
    await isTold('"one"');
    await world.stop();
    await withPositions((positions) => positions.set(world.minecraft.dir, before));
    await world.start();
    world.minecraft.chat('Al', 'echo two');
    await isTold('two');
    expect(told('"one"')).toHaveLength(1);
  });
});
