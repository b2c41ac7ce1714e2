import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { eventually } from '../eventually.ts';
import { World } from './world.ts';

let world: World;
const channels: Record<string, string> = {};

beforeAll(async () => {
  world = await World.open({ start: false, discord: { intents: ['MessageContent', 'GuildMembers'] } });
  for (const name of ['audit', 'review']) channels[name] = world.discord.addChannel({ name }).id;
  world.configure(`audit-channel: ${channels.audit}\ntitles: { review-channel: ${channels.review} }`);
  await world.start();
});
afterAll(() => world.close());

const admin = (path, values = {}) => world.discord.command(world.staff, `titleadmin ${path}`, values);
const said = async (answer) => (await answer).content.replace(/<t:\d+:\w>/g, '<time>');
const wornBy = async (user) =>
  /wears (?:no title|\*\*(.*)\*\*)/.exec(await said(world.discord.command(world.staff, 'title show', { user })))[1];
const newcomer = (name, roles = []) => world.discord.addMember({ name, roles });
const upload = (name, text) => ({ name, bytes: Buffer.from(text) });
const choicesOf = (answer, placeholder) =>
  answer.components
    .flatMap((row) => row.components)
    .find((each) => each.placeholder === placeholder)
    .options.map(({ label }) => label);

describe('the catalogue', () => {
  test('a first start has starter titles', async () => {
    expect(await said(admin('available'))).toContain('`starter:delver` Digger / Delver / Deeplord, in starter');
  });

  test.each([
    [{ value: 'a<br>b' }, 'A title is one line'],
    [{ value: 'x'.repeat(49) }, 'shows 49 characters, and the limit is 48'],
    [{ value: `<hover:show_text:'${'x'.repeat(1400)}'>a` }, 'one RCON command has room for'],
    [{ value: '<red>' }, 'shows nothing'],
    [{ value: 'One', tiers: true }, 'needs 2 to 10 values'],
    [{ value: '<click:run_command:/op me>Hi' }, 'takes the Administrator permission'],
    [{ id: 'a`b', value: 'Hi' }, "cannot be a title's id"],
    [{ id: 'STARTER:wanderer', value: 'Hi' }, 'already a title starter:wanderer'],
  ])('%j is refused at creation', async (values, message) => {
    expect(await said(admin('create', { id: 'bad', ...values }))).toContain(message);
  });

  test('a slip in a tag gets a caret and the nearest tag', async () => {
    expect(await said(admin('create', { id: 'slip', value: '<gradeint:red:blue>Hi' }))).toMatch(/gradient[\s\S]*\^/);
  });

  test('deleting asks first; its holders do not get a new title of that id; undo gives it back', async () => {
    const kim = newcomer('kim');
    await admin('create', { id: 'temp', value: 'Old' });
    await admin('grant', { title: 'temp', user: kim });
    const question = await admin('delete', { title: 'temp' });
    expect(question.content).toBe('Delete **Old** (`temp`)? 1 account holds it.');
    expect(await wornBy(kim)).toBe('Old');
    await world.discord.press(world.staff, question, 'Delete');
    await admin('create', { id: 'temp', value: 'New' });
    expect(await wornBy(kim)).toBeUndefined();

    expect(await said(admin('undo'))).toContain('created `temp`');
    expect(await said(admin('undo'))).toContain('deleted `temp`');
    await admin('edit', { title: 'temp', value: 'Older' });
    expect(await wornBy(kim)).toBe('Older');
  });

  test('an export imports to the same catalogue, and a file with one bad title changes nothing', async () => {
    const exported = async () => String((await admin('export')).files[0].bytes);
    const before = await exported();
    expect(await said(admin('import', { file: upload('titles.json', before) }))).toContain('Nothing changed');
    const broken = upload('titles.json', '{"fine": {}, "bad": {"value": "a\\nb"}}');
    expect(await said(admin('import', { file: broken }))).toContain('The title "bad": A title is one line');
    expect(await exported()).toBe(before);

    const file = upload('titles.json', '{"misc:Plain": {}, "temp": {"value": "Oldest"}}');
    expect(await said(admin('import', { file }))).toBe(
      'Imported: 1 title added, 1 changed.\nAdded `misc:plain`\nChanged `temp`: value',
    );
  });

  test('reload shows what it would change, and does only that', async () => {
    const path = join(world.home, 'data', 'titles.json');
    expect(await said(admin('reload'))).toContain('there is no such file');
    writeFileSync(path, '{"from:disk": {"value": "Disk"}}');
    const stale = await admin('reload');
    expect(stale.content).toContain('Added `from:disk`');
    expect(await said(admin('available'))).not.toContain('from:disk');
    writeFileSync(path, '{"from:disk": {"value": "Disc"}}');
    expect(await said(world.discord.press(world.staff, stale, 'Apply'))).toContain('have changed since');
    await world.discord.press(world.staff, await admin('reload'), 'Apply');
    expect(await said(admin('available'))).toContain('`from:disk` Disc');
  });
});

describe('a member', () => {
  test('browses a private menu, in which a hidden title is not seen, and wears, clears and goes back', async () => {
    const { discord, member } = world;
    await admin('create', { id: 'secret:ninja', value: 'Ninja', hidden: true });
    await admin('create', { id: 'end:slayer', value: 'Slayer', advancement: 'Free the End' });
    await admin('grant', { title: 'wanderer', user: member });
    await admin('grant', { title: 'delver', user: member, tier: 'deeplord' });

    const menu = await discord.command(member, 'title menu');
    expect(menu.private).toBe(true);
    expect(menu.files[0].description).toMatch(
      /Wanderer ✔ worn\n[\s\S]*Deeplord\n {2}Has not been seen since.\n\nSlayer locked\n {2}To earn it, make the advancement Free the End/,
    );
    expect(choicesOf(menu, 'Category')).toEqual(['All titles', 'end', 'misc', 'starter']);
    expect(choicesOf(menu, 'Wear a title')).toEqual(['Wanderer', 'Deeplord']);
    expect((await discord.press(member, menu, 'Next')).files[0].description).toMatch(/Page 2 of 2$/);
    expect(await said(discord.command(member, 'title set', { title: 'ninja' }))).toBe('There is no title "ninja".');

    await discord.choose(member, await discord.press(member, menu, 'Previous'), 'starter:delver');
    expect(await wornBy(member)).toBe('Deeplord');
    await discord.command(member, 'title back');
    expect(await wornBy(member)).toBe('Wanderer');
    await discord.command(member, 'title clear');
    await discord.command(member, 'title back');
    expect(await wornBy(member)).toBe('Wanderer');
    expect((await said(discord.command(member, 'title history'))).split('\n')[2]).toContain(
      'took off `starter:wanderer`',
    );
  });

  test('asks for a title, which only staff can approve, and only once', async () => {
    const { discord, staff } = world;
    const lee = newcomer('lee');
    const ask = (value) => said(discord.command(lee, 'title request', { value }));
    expect(await ask('<hover:show_text:x>Hi')).toContain('colours and decorations only');
    expect(await ask('&b&lSky Pirate')).toBe('Staff have your request.');
    expect(await ask('Another')).toContain('not decided on your last request');

    const [review] = world.posts(channels.review);
    expect(review.files[0].description).toBe('Sky Pirate lee');
    expect(await said(discord.press(lee, review, 'Approve'))).toContain('Only staff');
    expect(await discord.press(staff, review, 'Approve')).toMatchObject({
      components: [],
      content: expect.stringContaining('approved'),
    });
    expect(await wornBy(lee)).toBe('Sky Pirate');

    await ask('Emperor');
    await discord.press(staff, world.posts(channels.review).at(-1), 'Deny');
    expect(await said(admin('list', { user: lee }))).toContain('has 1 title.');
  });

  test('holds a title for as long as its role', async () => {
    const role = world.discord.addRole({ name: 'Patron' });
    const pat = newcomer('pat');
    await admin('create', { id: 'patron', value: 'Patron', role });
    const changes = () => said(admin('history', { cause: 'role' }));
    world.discord.setRole(pat, role);
    await eventually(async () =>
      expect(await changes()).toContain(`Herald granted \`patron\` to <@${pat.id}> (has its role)`),
    );
    expect(await said(admin('remove', { title: 'patron', user: pat }))).toContain('Take the role away instead');
    expect(await said(admin('import', { file: upload('titles.json', '{"patron": {"value": "Patroness"}}') }))).toMatch(
      /`patron`: value$/,
    );
    world.discord.setRole(pat, role, false);
    await eventually(async () => expect(await changes()).toContain('Herald removed `patron`'));
    expect(await wornBy(pat)).toBeUndefined();
  });
});

describe('staff', () => {
  test('grant twice to no effect, and each change is in the history and the audit channel', async () => {
    const values = { title: 'firebrand', player: 'Zed', reason: 'won the *cup*' };
    expect(await said(admin('grant', values))).toContain('The title waits for the name.');
    expect(await said(admin('grant', { ...values, player: 'ZED', duration: '2w' }))).toContain('so nothing changed');
    const line = new RegExp(
      `\`#\\d+\` <@${world.staff.id}> granted \`starter:firebrand\` to zed \\(won the \\\\\\*cup\\\\\\*\\)\\.$`,
      'i',
    );
    expect((await said(admin('history', { player: 'zed' }))).split('\n').slice(1)).toEqual([
      expect.stringMatching(line),
    ]);
    await eventually(() => expect(world.lines(channels.audit).at(-1)).toMatch(line));

    world.minecraft.join('Zed');
    await eventually(() => expect(world.embeds().at(-1)?.author.name).toBe('Firebrand Zed'));
    expect(await said(admin('history', { player: 'Zed', title: 'firebrand', cause: 'staff' }))).toContain('to Zed');
    expect(await said(admin('list', { player: 'Zde' }))).toContain('Did you mean Zed?');
    expect(await said(admin('grant', { ...values, duration: 'soon' }))).toContain('"soon" is not a duration');
  });

  test('grant and remove from a panel', async () => {
    const ben = newcomer('ben');
    const granted = await world.discord.choose(world.staff, await admin('ui', { user: ben }), 'starter:stargazer');
    expect(await wornBy(ben)).toBe('✦ Stargazer');
    await world.discord.choose(world.staff, granted, 'starter:stargazer');
    expect(await wornBy(ben)).toBeUndefined();
    await admin('undo');
    expect(await wornBy(ben)).toBe('✦ Stargazer');
  });

  test('a drop and a timed grant outlast a restart, and 100 clicks at once on 3 uses give 3', async () => {
    const { discord } = world;
    const tim = newcomer('tim');
    await admin('create', { id: 'lucky', value: 'Lucky' });
    const drop = await admin('drop', { title: 'lucky', uses: 3 });
    await admin('grant', { title: 'wanderer', user: tim, duration: '2s' });
    await world.stop('SIGKILL');
    await world.start();

    const crowd = Array.from({ length: 100 }, (_, index) => newcomer(`m${index}`));
    const answers = await Promise.all(crowd.map((member) => discord.press(member, drop, 'Claim')));
    expect(answers.filter(({ content }) => content.includes('is yours'))).toHaveLength(3);
    expect(await said(admin('delete', { title: 'lucky' }))).toContain('3 accounts hold it');

    await eventually(async () =>
      expect(await said(admin('history', { cause: 'expiry' }))).toContain(
        `\`starter:wanderer\` ran out for <@${tim.id}>`,
      ),
    );
    expect(await wornBy(tim)).toBeUndefined();
  });

  test('a drop can be for one role, and only staff can cancel it', async () => {
    const { discord, staff } = world;
    const role = discord.addRole({ name: 'Event' });
    const [outsider, first, second] = [newcomer('out'), newcomer('in1', [role]), newcomer('in2', [role])];
    const drop = await admin('drop', { title: 'lucky', for: role, until: '1h' });
    expect(await said(discord.press(outsider, drop, 'Claim'))).toBe('This drop is not for you.');
    expect(await said(discord.press(first, drop, 'Cancel'))).toContain('Only staff');
    expect(await said(discord.press(first, drop, 'Claim'))).toContain('is yours');
    const { components } = await discord.press(staff, drop, 'Cancel');
    expect(components[0].components).toMatchObject([{ label: 'Claim', disabled: true }]);
    expect(await wornBy(second)).toBeUndefined();
  });
});

test('nothing went wrong on the way', () => {
  expect(world.log).not.toContain(' warn ');
});
