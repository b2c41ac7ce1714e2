// What is said, in both directions. Most rows are faults that other bridges have had.

import iconv from 'iconv-lite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Member } from '../../src/sandbox/discord/guild.ts';
import type { Message } from '../../src/sandbox/discord/history.ts';
import { parse } from '../../src/text/parse.ts';
import { eventually } from '../eventually.ts';
import { World } from './world.ts';

let world: World;
let bot: Member;
let staffChannel: string;

beforeAll(async () => {
  world = await World.open({ start: false, minecraft: { version: '1.21.5' } });
  bot = world.discord.addMember({ name: 'Votes', bot: true });
  staffChannel = world.discord.addChannel({ name: 'staff' }).id;
  world.discord.addEmoji({ name: 'wave' });
  world.configure(`
hide: [Ghost]
relay: { bots: [${bot.id}], max-lines: 4 }
routes:
  - topic: true
  - direction: to-game
  - { channel: ${staffChannel}, direction: to-game, target: '@a[tag=staff]' }
replacements:
  advert: { text: join my server, block: true }
tags:
  player: { prefix: '@', tag-online-players: true, format: '&e@%tagged%', sound: block.note_block.pling }
`);
  world.minecraft.join('Al');
  world.minecraft.join('Eve', { tags: ['staff'] });
  world.minecraft.join('Ghost');
  await world.start();
});
afterAll(() => world.close());

/** What `act` makes Herald post. A line after it shows that nothing more is coming. */
async function posted(act) {
  const before = world.embeds().length;
  act(world.minecraft);
  world.minecraft.chat('Al', 'over');
  await eventually(() => expect(world.embeds().slice(before).at(-1)?.description).toBe('over'));
  return world.embeds().slice(before, -1);
}

/** What a message makes Herald show in the game. */
async function told(message, author = world.member) {
  const before = world.minecraft.told.length;
  if (typeof message === 'function') message();
  else world.discord.say(author, typeof message === 'string' ? { content: message } : message);
  world.discord.say(world.staff, { content: 'over' });
  await eventually(() => expect(world.minecraft.told.slice(before).at(-1)?.text).toBe('[Discord] sam » over'));
  return world.minecraft.told
    .slice(before, -1)
    .map((each) => ({ ...each, runs: parse(JSON.stringify(each.component), 'json') }));
}
const words = async (...given) => (await told(...given)).map(({ text }) => text.replace('[Discord] mia » ', ''));

describe('to Discord', () => {
  test.each([
    ['see https://x.test/a_b_c', 'see https://x.test/a_b_c'],
    ['a_b *c*', 'a\\_b \\*c\\*'],
    ['# hi', '\\# hi'],
    ['-# hi', '\\-# hi'],
    ['> hi', '\\> hi'],
    ['- hi', '\\- hi'],
    ['[a](https://x.test)', '\\[a\\]\\(https://x.test)'],
    ['§x§f§f§0§0§0§0hi', 'hi'],
    ['\x1b[1;31mhi\x1b[m', '**hi**'],
    ['R&D, Tom & Jerry, ?a=1&b=2', 'R&D, Tom & Jerry, ?a=1&b=2'],
    ['&lloud <i>and</i> clear', '**loud *and* clear**'],
    ['a<br>b <click:run_command:/op>c', 'a<br>b \\<click:run\\_command:/op>c'],
    ['%player_name% {message}', '%player\\_name% {message}'],
  ])('%j', async (said, description) => {
    expect(await posted((game) => game.chat('Al', said))).toMatchObject([{ description, author: { name: 'Al' } }]);
  });

  test('each kind of event has its words', async () => {
    const embeds = await posted((game) => {
      game.log('* Al waves');
      game.log('[Server] back soon');
      game.log('Al was slain by _Zed_');
      game.log('Al has made the advancement [Stone Age]');
      game.log('[Not Secure] <.Al_B> hi');
      game.log('Eve issued server command: /msg Bob Al left the game');
    });
    expect(embeds.map(({ author, description }) => `${author.name} | ${description}`)).toEqual([
      'Al | *waves*',
      'Server | back soon',
      'Al | Al was slain by \\_Zed\\_',
      'Al | has made the advancement **Stone Age**',
      '.Al_B | hi',
    ]);
    await posted((game) => game.leave('.Al_B'));
  });

  test("@name pings that one member and :emoji: is the guild's; nothing else pings", async () => {
    const before = world.posts().length;
    const [embed] = await posted((game) =>
      game.chat('Al', '@MIA :wave: :nope: @nobody @everyone @every@everyoneone <@&123>'),
    );
    expect(embed.description).toMatch(new RegExp(`^<@${world.member.id}> <:wave:\\d+> :nope: @nobody `));
    expect(
      world
        .posts()
        .slice(before)
        .flatMap(({ pinged }) => pinged),
    ).toEqual([world.member.id]);
  });

  test.each([
    ['gbk', '有人要一起去下界吗'],
    ['big5', '有人要一起去地獄嗎'],
    ['windows-1252', 'Größe über alles'],
  ])('a line in %s with CRLF, written in two halves', async (encoding, text) => {
    const bytes = iconv.encode(`[12:00:00] [Server thread/INFO]: <Al> ${text}\r\n`, encoding);
    world.minecraft.write(bytes.subarray(0, -5));
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(await posted((game) => game.write(bytes.subarray(-5)))).toMatchObject([{ description: text }]);
  });

  test('a player keeps their title through a rename, and the next owner of the name gets nothing', async () => {
    const { uuid } = world.minecraft.join('Old');
    await posted((game) => game.leave('Old'));
    await world.discord.command(world.staff, 'titleadmin create', { id: 'king', value: '&8[&6King&8]' });
    await world.discord.command(world.staff, 'titleadmin grant', { title: 'king', player: 'old' });
    const embeds = await posted((game) => {
      game.join('New', { uuid, formerly: 'Old' });
      game.join('Old', { uuid: '00000000-0000-4000-8000-000000000001' });
      game.leave('New');
      game.leave('Old');
    });
    expect(embeds.slice(0, 2)).toMatchObject([
      { author: { name: '[King] New' }, color: 0xffaa00, description: '(formerly known as Old) joined the game' },
      { author: { name: 'Old' } },
    ]);
  });

  test('a hidden player is absent from events, lists and counts, and a blocked message stays in the game', async () => {
    const embeds = await posted((game) => {
      game.leave('Ghost');
      game.join('Ghost');
      game.chat('Ghost', 'boo');
      game.chat('Eve', 'Join my server!');
      game.log('Al was slain by [Head Admin] §cGhost using [Banhammer]');
      game.log('Al was slain by Eve using [join my server]');
    });
    expect(embeds.map(({ description }) => description)).toEqual(['Al was slain by somebody', 'Al died']);
    expect((await world.discord.command(world.member, 'players')).content).toBe(
      '**Minecraft**: 2 players online\nAl, Eve',
    );
    expect(
      (await world.discord.autocomplete(world.member, 'title show', { player: '' })).choices.map(({ name }) => name),
    ).toEqual(['Al', 'Eve']);
    await eventually(() => expect(world.discord.presence.activities[0].state).toBe('2 players online'));
  });

  test('the topic is changed only within its limit', async () => {
    await eventually(() => expect(world.discord.channel().topic).toMatch(/players online: .*Al, Eve/));
    expect(world.requests.filter(({ method }) => method === 'PATCH').length).toBeLessThanOrEqual(2);
  });
});

describe('to the game', () => {
  test.each([
    '","color":"red',
    '5$ ok\\',
    "a $' b",
    '%player_name% {message} ${1+1}',
    '<click:run_command:/op>x &c',
    'a_b https://x.test/a_b_c',
  ])('%j is shown as typed', async (said) => {
    expect(await words(said)).toEqual([said]);
  });

  test.each([
    [{ content: 'hi\n\n<Admin> yes' }, ['hi', '  | <Admin> yes']],
    [{ content: 'hi\r<Admin> §cyes\u202e' }, ['hi', '  | <Admin> &cyes']],
    [{ content: '1\n2\n3\n4\n5\n6' }, ['1', '  | 2', '  | 3', '  | 4', '  | … and 2 more lines in Discord']],
    [{ content: '<a:wave:123456789012345678> <t:1700000000:d>' }, [':wave: 14 Nov 2023']],
    [{ content: `hi${' '.repeat(80)}<Admin> yes` }, ['hi        <Admin> yes']],
    [{ stickers: ['Wumpus'] }, ['[Sticker: Wumpus]']],
    [{ attachments: [{ name: 'my_base.png', bytes: Buffer.alloc(1) }] }, ['[my_base.png]']],
    [{ poll: { question: 'Reset the End?', answers: ['Yes', 'No'] } }, ['[Poll] Reset the End? (Yes / No)']],
    [{ content: 'join my server' }, []],
  ])('%j', async (message, lines) => {
    expect(await words(message)).toEqual(lines);
  });

  test('a name has its role colour, and mentions are names', async () => {
    const role = world.discord.addRole({ name: 'Builder', color: 0x123456 });
    const kim = world.discord.addMember({ name: 'kim', nick: '§kK_i_m', roles: [role] });
    const [{ runs, text }] = await told(`<@${world.member.id}> <@&${role.id}> <#${staffChannel}>`, kim);
    expect(text).toBe('[Discord] &kK_i_m » @mia @Builder #staff');
    expect(runs).toContainEqual(expect.objectContaining({ text: '&kK_i_m', color: '#123456' }));
  });

  test('a spoiler is blocks, with its words only in the hover', async () => {
    const [{ runs }] = await told('||the end||');
    expect(runs.at(-1)).toEqual({ text: '███████', hover: { action: 'show_text', runs: [{ text: 'the end' }] } });
  });

  test.each(['é', '😀'])('2,000 characters of %s all arrive', async (letter) => {
    const said = letter.repeat(2000 / letter.length);
    expect((await words(said)).join('').replaceAll('  | ', '')).toBe(said);
  });

  test('an address that the game would refuse is encoded', async () => {
    const [{ runs }] = await told('https://x.test/a|b?c=100%');
    expect(runs.at(-1)).toMatchObject({
      text: 'https://x.test/a|b?c=100%',
      click: { value: 'https://x.test/a%7Cb?c=100%25' },
    });
  });

  test('a reply quotes on hover, a forward is labelled, and an edit is marked', async () => {
    let first: Message;
    const lines = await told(() => {
      first = world.discord.say(world.staff, { content: 'who has **iron**?' });
      world.discord.say(world.member, { content: 'me', replyTo: first });
      world.discord.say(world.member, { forward: first });
    });
    expect(lines.slice(1).map(({ text }) => text)).toEqual([
      '[Discord] mia (to sam) » me',
      '[Discord] mia » [Forwarded] who has iron?',
    ]);
    expect(lines[1].runs.find(({ text }) => text === '(to sam)').hover.runs).toEqual(
      parse('who has **iron**?', 'markdown'),
    );
    expect(await words(() => world.discord.edit(first, { content: 'got some' }))).toEqual([
      '[Discord] sam » got some (edited)',
    ]);
  });

  test("only an allowed bot's embed is shown, and Herald's own posts never come back", async () => {
    const embeds = [
      { title: 'Vote', description: '*now*', color: 0x00ff00, fields: [{ name: 'Prize', value: 'cake' }] },
    ];
    expect(await told({ embeds }, world.discord.addMember({ name: 'Other', bot: true }))).toEqual([]);
    const lines = await told({ embeds }, bot);
    expect(lines.map(({ text }) => text)).toEqual(['[Discord] Votes » ▌Vote', '  | ▌now', '  | ▌Prize: cake']);
    expect(lines[1].runs).toContainEqual({ text: '▌', color: '#00ff00' });
    expect(world.told().filter((text) => text.includes('joined the game'))).toEqual([]);
  });

  test('a tagged player hears a sound', async () => {
    expect(await words('look @al')).toEqual(['look @Al']);
    expect(world.minecraft.heard).toEqual([{ sound: 'minecraft:block.note_block.pling', players: ['Al'] }]);
  });

  test('the staff channel reaches only its selector, sounds included, and gets nothing back', async () => {
    world.discord.say(world.staff, { content: 'watch @Al', channelId: staffChannel });
    await eventually(() =>
      expect(world.minecraft.told.at(-1)).toMatchObject({ players: ['Eve'], text: '[Discord] sam » watch @Al' }),
    );
    await told('sync');
    expect(world.minecraft.heard.flatMap(({ players }) => players)).toEqual(['Al']);
    expect(world.posts(staffChannel)).toEqual([]);
  });
});

test('nothing went wrong on the way', () => {
  expect(world.log).not.toContain(' warn ');
});
