import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { decodeImage } from '../../src/render/decode.ts';
import { parse } from '../../src/text/parse.ts';
import { eventually } from '../eventually.ts';
import { HERALD, World } from './world.ts';

async function coloursOf(png) {
  const { data } = await decodeImage(png);
  return new Set(Buffer.from(data).toString('hex').match(/.{8}/g));
}

describe('with only the three settings', () => {
  let world: World;
  beforeAll(async () => {
    world = await World.open({ start: false, minecraft: { version: '1.21.5' } });
    world.executable = HERALD;
    world.minecraft.chat('Old', 'said before Herald was there');
    await world.start();
  });
  afterAll(() => world.close());

  test('it registers its commands, opens its database and connects to RCON', async () => {
    const commands = Object.fromEntries(
      world.discord.commands.map((each) => [each.name, each.default_member_permissions]),
    );
    expect(commands).toMatchObject({ preview: null, title: null, titleadmin: '32' });
    expect(existsSync(join(world.home, 'data', 'herald.sqlite'))).toBe(true);
    await eventually(() => expect(world.minecraft.commands).toContain('list uuids'));
  });

  test('staff create a title and grant it, and a first title is worn at once', async () => {
    const { discord, staff, member } = world;
    const created = await discord.command(staff, 'titleadmin create', { id: 'Misc:King', value: '&6&lKing' });
    expect(created.content).toBe('Created **King** (`misc:king`) in the category misc.');
    await discord.command(staff, 'titleadmin create', {
      id: 'pvp:champion',
      value: '<red>Champion',
      category: 'Fighting',
    });

    const granted = await discord.command(staff, 'titleadmin grant', { title: 'misc:king', player: '_al_' });
    expect(granted.content).toContain('they wear it now');
    await discord.command(staff, 'titleadmin grant', { title: 'king', user: member });
    await discord.command(staff, 'titleadmin grant', { title: 'PVP:Champion', user: member });
    expect((await discord.command(member, 'title show')).content).toBe(
      'mia wears **King** (`misc:king`), and has unlocked 2 titles.',
    );
  });

  test('a member who is not staff is refused in private, and offered nothing', async () => {
    const { discord, member } = world;
    const answer = await discord.command(member, 'titleadmin create', { id: 'mine', value: 'Mine' });
    expect(answer).toMatchObject({ private: true, content: expect.stringContaining('Only staff') });
    expect((await discord.autocomplete(member, 'titleadmin grant', { title: '' })).choices).toEqual([]);
    expect((await discord.autocomplete(world.staff, 'titleadmin grant', { title: 'KING' })).choices).toEqual([
      { name: 'King (misc:king)', value: 'misc:king' },
    ]);
  });

  test('joins, chat and leaves arrive as embeds with the title, the head and the colour', async () => {
    const { uuid } = world.minecraft.join('_Al_');
    world.minecraft.chat('_Al_', '§lhello§r a_b &othere');
    world.minecraft.leave('_Al_');
    const author = { name: 'King _Al_', icon_url: expect.stringContaining(uuid.replaceAll('-', '')) };
    await eventually(() =>
      expect(world.embeds()).toEqual([
        { author, color: 0xffaa00, description: 'joined the game' },
        { author, color: 0xffaa00, description: '**hello** a\\_b *there*' },
        { author, color: 0xffaa00, description: 'left the game' },
      ]),
    );
  });

  test("a message becomes a tellraw with styles, and a link in this version's keys", async () => {
    world.minecraft.join('Bo');
    world.discord.say(world.member, { content: '**bold** https://x.test/a_b' });
    await eventually(() => expect(world.told()).toEqual(['[Discord] King mia » bold https://x.test/a_b']));
    const json = world.minecraft.commands.findLast((each) => each.startsWith('tellraw @a')).replace('tellraw @a ', '');
    expect(json).toContain('"click_event":{"action":"open_url","url":"https://x.test/a_b"}');
    expect(json).not.toContain('clickEvent');
    expect(parse(json, 'json')).toContainEqual({ text: 'bold', bold: true });
  });

  test.each(['<gold>Hi', '&6Hi', '{"text":"Hi","color":"gold"}'])(
    '/preview text draws %s in gold, with its shadow',
    async (text) => {
      const { files } = await world.discord.command(world.member, 'preview text', { text });
      expect([...(await coloursOf(files[0].bytes))]).toEqual(expect.arrayContaining(['ffaa00ff', '3f2a00ff']));
    },
  );

  test('a command that is refused answers in private, and the bot carries on', async () => {
    const { discord, member, staff } = world;
    expect(await discord.command(member, 'title set', { title: 'misc:kign' })).toMatchObject({
      private: true,
      content: 'There is no title "misc:kign". Did you mean misc:king?',
    });
    expect((await discord.command(staff, 'titleadmin grant', { title: 'king', player: '@a' })).content).toContain(
      "not a player's name",
    );
    expect((await discord.command(staff, 'title set', { title: 'king' })).content).toBe(
      'You have not unlocked misc:king.',
    );
    expect((await discord.command(member, 'title set', { title: 'champion' })).content).toBe(
      'You now wear **Champion** (`pvp:champion`).',
    );
  });

  test.each(['SIGINT', 'SIGTERM'])(
    '%s sends what was just said and exits cleanly, and titles survive',
    async (signal) => {
      world.minecraft.chat('Bo', `last words before ${signal}`);
      expect(await world.stop(signal)).toBe(0);
      expect(world.lines().at(-1)).toBe(`last words before ${signal}`);

      await world.start();
      const { content, files } = await world.discord.command(world.staff, 'title show', { user: world.member });
      expect(content).toContain('wears **Champion**');
      expect(await coloursOf(files[0].bytes)).toContain('ff5555ff');
      expect((await world.discord.command(world.staff, 'title show', { player: '_AL_' })).content).toContain(
        '\\_Al\\_ wears **King**',
      );
    },
  );

  test('clearing keeps a title, and removing takes it', async () => {
    const { discord, member, staff } = world;
    await discord.command(member, 'title clear');
    expect((await discord.command(member, 'title show')).content).toBe(
      'mia wears no title, and has unlocked 2 titles.',
    );
    await discord.command(staff, 'titleadmin remove', { title: 'king', player: '_Al_' });
    expect((await discord.command(member, 'title show', { player: '_Al_' })).content).toContain(
      'no title, and has unlocked 0',
    );
  });

  test('nothing went wrong on the way', () => {
    expect(world.log).not.toContain(' warn ');
    expect(world.requests.filter(({ status }) => status >= 400)).toEqual([]);
    expect(world.lines()).not.toContain('said before Herald was there');
  });
});
