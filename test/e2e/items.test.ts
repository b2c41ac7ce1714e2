import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { eventually } from '../eventually.ts';
import { scratchFolder } from '../scratch.ts';
import { herald } from './terminal.ts';
import { World } from './world.ts';

const BOW = `{id: "minecraft:bow", count: 1, components: {"minecraft:custom_name": '"Storm"', "minecraft:enchantments": {levels: {"minecraft:power": 5}}}}`;

let world: World;
beforeAll(async () => {
  world = await World.open({ config: 'hide: [Ghost]' });
  for (const name of ['Ghost', 'Al']) world.minecraft.join(name).belongings.put(0, BOW);
  world.minecraft.join('Bo').belongings.put('head', '{id: "minecraft:iron_helmet", count: 1}');
  await eventually(() => expect(world.lines()).toHaveLength(2));
});
afterAll(() => world.close());

const preview = (what, options, member = world.member) => world.discord.command(member, `preview ${what}`, options);
const altOf = ({ files }) => files.map(({ description }) => description).join();
const selects = ({ components }) => components.flatMap((row) => row.components).filter(({ options }) => options);

describe('/preview item', () => {
  test("draws the item, notes what it does not show, and gives a command for the server's version", async () => {
    const answer = await preview('item', { item: '<item material="egg" amount="3" name="`4Bomb" grenade="true"/>' });
    expect(answer).toMatchObject({ private: false, files: [{ name: 'item.png', description: '3 × Bomb' }] });
    expect(answer.content).toContain('Not shown: grenade.');
    const { content } = await world.discord.press(world.member, answer, 'Copy as /give');
    expect(content).toContain(
      `/give @p minecraft:egg[custom_name='{"text":"Bomb","color":"dark_red","italic":false}'] 3`,
    );
    expect(content).toContain('For Minecraft 1.21.4.\n-# Could not carry over: grenade.');
  });

  test('opens a form when given nothing, and lets a slip be mended', async () => {
    const { discord, member } = world;
    const refused = await discord.submit(member, await preview('item', {}), { text: 'item: bow\namount: x' });
    expect([refused.private, refused.content]).toEqual([
      true,
      expect.stringContaining("Read as BattleArena's YAML, at line 2, column 9"),
    ]);
    const mended = await discord.submit(member, await discord.press(member, refused, 'Edit'), {
      text: 'item: bow\namount: 2',
    });
    expect(altOf(mended)).toBe('2 × Bow');
  });

  test('reads a file as Windows saves it', async () => {
    const bytes = Buffer.from('\ufeffitem: bow\r\ndisplay-name: Flèche\r\n', 'utf16le');
    expect(altOf(await preview('item', { file: { name: 'kit.yml', bytes } }))).toBe('Flèche');
  });

  test('says which rule passed or failed, and how two items compare', async () => {
    const answer = await preview('item', {
      item: 'bread',
      match: 'material: bread, has-name: true',
      compare: 'bread{amount=2}',
    });
    expect(answer.content).toContain(
      '**Does not match.**\n```\n✔ material: bread\n✘ has-name: true\n```\nCompared: **same item**',
    );
    const rules = await world.discord.press(world.member, answer, 'Match rules');
    expect(await world.discord.submit(world.member, rules, { text: 'not:\n  has-name: true' })).toMatchObject({
      id: answer.id,
      content: expect.stringContaining('**Matches.**'),
    });
  });

  test("shows staff anyone's hand, a hidden player's privately, and a member only their own", async () => {
    const { discord, staff, member } = world;
    expect(await preview('item', { player: 'al' }, staff)).toMatchObject({
      private: false,
      files: [{ description: 'Storm\nPower V' }],
    });
    expect(await preview('item', { player: 'Ghost' }, staff)).toMatchObject({
      private: true,
      files: [{ name: 'item.png' }],
    });
    expect((await preview('item', { player: 'Bo' }, staff)).content).toBe('Bo is holding nothing.');
    expect((await preview('item', { player: 'Al' })).content).toContain('Link your Minecraft account');

    await discord.command(staff, 'staff link', { player: 'Al', user: member });
    expect(altOf(await preview('item', { player: 'Al' }))).toBe('Storm\nPower V');
    const others = await Promise.all(
      ['Ghost', 'Nobody'].map(async (player) => (await preview('item', { player })).content),
    );
    expect(others).toEqual(Array(2).fill('Only staff can see what others hold. You are linked to Al.'));
  });
});

test('/preview book turns its pages in place, and for somebody else in private', async () => {
  const first = await preview('book', {
    text: `/give @p written_book{title:"Rules",author:"Al",pages:['"One"','"Two"']}`,
  });
  expect([first.content, altOf(first)]).toEqual(['**Rules** by Al', 'Page 1 of 2\nOne']);
  const theirs = await world.discord.press(world.staff, first, 'Next');
  const second = await world.discord.press(world.member, first, 'Next');
  expect([theirs.private, second.id, altOf(second)]).toEqual([true, first.id, 'Page 2 of 2\nTwo']);
});

test('/preview menu offers each of 54 slots, and switches its conditions', async () => {
  const slots = Array.from(
    { length: 54 },
    (_, slot) =>
      `<GuiItem slot="${slot}" material="STONE" ${slot ? '' : 'permission="vip"'}><name>&6No. ${slot}</name></GuiItem>`,
  );
  const answer = await preview('menu', {
    file: { name: 'gui.xml', bytes: Buffer.from(`<TubingGui size="54">${slots.join('')}</TubingGui>`) },
  });
  expect(selects(answer).map(({ options }) => options.length)).toEqual([25, 25, 4, 1]);
  expect(altOf(await world.discord.choose(world.member, answer, '53'))).toBe('No. 53');
  const without = await world.discord.choose(world.member, answer, [], selects(answer)[3].custom_id);
  expect([without.id, selects(without)[0].options[0].label, selects(without)[3].options[0].default]).toEqual([
    answer.id,
    '1: No. 1',
    false,
  ]);
});

describe('in chat', () => {
  const shownBy = async (name, text) => altOf(await world.illustrated((game) => game.chat(name, text)));

  test('[item] and [inv] attach pictures, and an empty hand none', async () => {
    expect(await shownBy('Al', 'behold [item]')).toBe('Storm\nPower V');
    expect(await shownBy('Bo', 'everything [item] [INV]')).toBe('Bo carries Iron Helmet');
  });

  test('a matching item earns a title, and a hidden player is not shown doing so', async () => {
    const { discord, staff, minecraft } = world;
    const whispered = () => minecraft.told.map(({ text }) => text).join();
    const create = (id, item) => discord.command(staff, 'titleadmin create', { id, value: id, item });
    expect((await create('slip', 'materal: bow')).content).toContain('Did you mean material?');
    await create('archer', 'material: bow, has-enchants: power');
    await create('knight', 'material-tag: swords');
    minecraft.chat('Ghost', 'secret [item]');
    await eventually(() => expect(whispered()).toContain('archer'));
    minecraft.chat('Bo', 'afterwards');
    await eventually(() => expect(world.lines()).toContain('afterwards'));
    expect([whispered().includes('knight'), JSON.stringify(world.posts()).includes('Ghost')]).toEqual([false, false]);
  });
});

test('herald render item writes a picture, and prints the item', async () => {
  const cwd = scratchFolder();
  const { status, stdout } = herald(['render', 'item', '-', '-o', 'a.png', '--json'], {
    cwd,
    input: '<item material="gold sword" amount="2" lore="`4One|Two"/>',
  });
  expect([status, readFileSync(join(cwd, 'a.png'), 'latin1').slice(1, 4)]).toEqual([0, 'PNG']);
  expect(JSON.parse(stdout)).toMatchObject({
    id: 'minecraft:golden_sword',
    count: 2,
    name: [{ text: 'Golden Sword', color: '#ffffff' }],
    lore: [[{ text: 'One', color: '#aa0000' }], [{ text: 'Two', color: '#aa00aa', italic: true }]],
  });
});
