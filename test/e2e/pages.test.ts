// Pages and translations, through the whole bot.

import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { encodePng } from '../../src/render/png.ts';
import { eventually } from '../eventually.ts';
import { World } from './world.ts';

let world: World;
let owner: World['staff'];
const path = (name) => join(world.home, 'data', name);
const write = (name, text) => writeFileSync(path(name), text);

beforeAll(async () => {
  world = await World.open({
    start: false,
    config: `
routes: [{ language: de }]
formats: { discord: { emote: '[lang]welcome[args][arg]{message}[/arg][/args][/lang]' } }
`,
  });
  owner = world.addOwner();
  cpSync('assets/examples', path(''), { recursive: true });
  mkdirSync(path('images'));
  write(
    'images/dot.png',
    await encodePng({ width: 2, height: 1, data: new Uint8Array([255, 0, 0, 255, 0, 0, 255, 255]) }),
  );
  write('pages/rules.txt', `<OnFirstJoin>${readFileSync(path('pages/rules.txt'), 'utf8')}`);
  write('pages/Art.txt', 'img:dot.png 1\nimgtext: beside\nimgtext: below\n\nend');
  write('pages/broken.txt', 'fine\n${1 +}');
  write('pages/secret.txt', '<Hidden>\nstaff only');
  write(
    'pages/heal.txt',
    '<T>&aagain &band again</T><CCI>tag [playerName] add healed</CCI><T>op</T><CC>op [playerName]</CC>',
  );
  write('pages/long.txt', Array.from({ length: 150 }, (_, n) => `line ${n} ${'x'.repeat(40)}`).join('\n'));
  write('translations/bad.json', '[\n{"type": "text" "key": 1}]');
  write(
    'translations/more.json',
    JSON.stringify([
      { type: 'text', key: 'king', languages: { en_GB: '&6King', de_DE: '&6König', pt_PT: '&6Rei' } },
      { type: 'text', key: 'do', languages: { en_GB: 'do', de_DE: '[minimsg]<click:run_command:/%1>los' } },
      { type: 'text', key: 'left', patterns: ['(\\w+) left the game'], languages: { de_DE: '%1 ist weg' } },
    ]),
  );
  world.emptyPlayerData();
  await world.start();
  world.minecraft.join('Al');
  world.minecraft.join('Bo');
  await eventually(() => expect(world.minecraft.scoreboard.objectives.get('page')?.enabled.size).toBe(2));
});
afterAll(() => world.close());

const whispers = (name, from = 0) => world.minecraft.told.slice(from).filter(({ target }) => target === name);
const linesIn = (told) => told.flatMap(({ text }) => text.split('\n'));
const labels = ({ components }) => components.flatMap((row) => row.components.map(({ label }) => label));

/** Gives what the player is told, once `last` has come. */
async function shown(name, act, last) {
  const from = world.minecraft.told.length;
  await act();
  await eventually(() => expect(whispers(name, from).at(-1)?.text).toContain(last));
  return whispers(name, from);
}
const ask = (name, said, last) => shown(name, () => world.minecraft.chat(name, said), last);
const ticketsIn = (told) => [...new Set(JSON.stringify(told).match(/(?<=trigger page set )\d+/g))].map(Number);
const click = (name, value) => eventually(() => expect(world.minecraft.trigger(name, 'page', { value })).toBe(true));
const ran = (command) => world.minecraft.commands.filter((each) => each === command).length;

describe('in Discord', () => {
  test('a page is an embed in the language of the reader, with paging and link buttons', async () => {
    const reader = Object.assign(world.discord.addMember({ name: 'rui' }), { locale: 'pt-BR' });
    const first = await world.discord.command(reader, 'rules');
    expect(first.embeds[0].description).toContain('**Bem-vindo, rui!**');
    expect(first.embeds[0].footer.text).toBe('Page 1 of 2');
    const copy = await world.discord.press(world.member, first, 'Next');
    expect([copy.private, labels(copy)]).toEqual([true, ["beginner's guide", 'Previous', 'Next']]);
    expect((await world.discord.press(reader, first, 'Next')).id).toBe(first.id);
  });

  test('a page that is too long for one embed goes on in the next', async () => {
    const first = await world.discord.command(world.member, 'page', { name: 'long' });
    const [before, after] = [
      first.embeds[0].description,
      (await world.discord.press(world.member, first, 'Next')).embeds[0].description,
    ];
    expect(`${before}\n${after}`).toBe(readFileSync(path('pages/long.txt'), 'utf8'));
  });

  test('as:game is a picture', async () => {
    const { files, content } = await world.discord.command(world.member, 'page', { name: 'rules', as: 'game' });
    expect([files.length, content]).toEqual([1, 'Page 1 of 2']);
  });

  test('broken files are named with their lines, and hidden pages are not there for members', async () => {
    expect(world.log).toContain('pages/broken.txt:2: cannot read');
    expect(world.log).toContain('translations/bad.json:2: this is not JSON');
    expect((await world.discord.command(world.staff, 'staff page list')).content).toContain('pages/broken.txt:2');
    expect((await world.discord.command(world.member, 'page', { name: 'secret' })).content).toContain('no page');
    expect((await world.discord.command(world.staff, 'page', { name: 'secret' })).private).toBe(true);
  });
});

describe('in the game', () => {
  test.each(['Al', 'Bo'])('the newcomer %s gets the rules, in the language of the route', async (name) => {
    await eventually(() => expect(linesIn(whispers(name)).at(-1)).toBe('Page 1 of 2 [Next]'));
    expect(linesIn(whispers(name))).toContain(`████████ Willkommen, ${name}!`);
  });

  test('!name shows a page and is not relayed, unlike any other !word', async () => {
    const told = await ask('Al', '!ART', 'end');
    expect(linesIn(told)).toEqual(['██ beside', '     below', '', 'end']);
    world.minecraft.chat('Al', '!secret');
    await eventually(() => expect(world.lines()).toContain('!secret'));
    expect(world.lines()).not.toContain('!ART');
  });

  test('a <CC> runs once, and only for the player who was sent it', async () => {
    const [next] = ticketsIn(await ask('Al', '!rules', 'Page 1 of 2'));
    const [ticket] = ticketsIn(await shown('Al', () => click('Al', next), 'Page 2 of 2'));
    await shown('Bo', () => click('Bo', ticket), 'expired');
    await click('Al', ticket);
    await eventually(() => expect(ran('tag Al add read_rules')).toBe(1));
    await shown('Al', () => click('Al', ticket), 'expired');
    expect([ran('tag Al add read_rules'), ran('tag Bo add read_rules')]).toEqual([1, 0]);
  });

  test('a <CCI> runs at each click, and the deny list holds', async () => {
    const [again, denied] = ticketsIn(await ask('Bo', '!heal', 'op'));
    await click('Bo', again);
    await click('Bo', again);
    await shown('Bo', () => click('Bo', denied), 'did not work');
    expect([ran('tag Bo add healed'), ran('op Bo')]).toEqual([2, 0]);
  });

  test('/trigger page lists the pages that are not hidden', async () => {
    const told = await shown('Bo', () => click('Bo', 1), '[rules]');
    expect(
      linesIn(told)
        .slice(1)
        .map((text) => text.split(' ')[0]),
    ).toEqual(['[art]', '[heal]', '[long]', '[rules]']);
  });

  test('a page is given as a book where it fits one command', async () => {
    const give = async (name) =>
      (await world.discord.command(world.staff, 'staff page give', { name, player: 'al' })).content;
    expect(await give('long')).toContain('one RCON command has room for');
    await give('rules');
    expect(world.minecraft.commands.findLast((each) => each.startsWith('give'))).toContain('Be kind.');
    await give('heal');
    expect(world.minecraft.commands.findLast((each) => each.startsWith('give'))).toMatch(
      /^give Al .*written_book(?!.*click).*again/,
    );
  });
});

describe('editing', () => {
  const submit = async (member, verb, name, text) =>
    world.discord.submit(member, await world.discord.command(member, `staff page ${verb}`, { name }), { text });

  test('a page is saved after its preview, and its command comes and goes with it', async () => {
    const preview = await submit(world.staff, 'create', 'faq', '<AutoAlias>\n&aAsk away');
    expect([preview.files.length, labels(preview)]).toEqual([1, ['Save', 'Edit']]);
    expect((await world.discord.command(world.member, 'page', { name: 'faq' })).content).toContain('no page');
    await world.discord.press(world.staff, preview, 'Save');
    expect((await world.discord.command(world.member, 'faq')).embeds[0].description).toBe('Ask away');
    await world.discord.command(world.staff, 'staff page delete', { name: 'faq' });
    expect(world.discord.commands.map(({ name }) => name)).not.toContain('faq');
  });

  test('a command in a page takes the right to /staff run, and a refused text is not lost', async () => {
    const text = '<T>x</T><CC>say hi</CC>';
    const refused = await submit(world.staff, 'create', 'cc', text);
    expect([refused.content, labels(refused)]).toEqual([expect.stringContaining('Administrator'), ['Edit']]);
    expect(labels(await submit(owner, 'create', 'cc', text))).toEqual(['Save', 'Edit']);
  });

  test("so does a command that comes by way of a translation's click", async () => {
    const refused = await submit(world.staff, 'create', 'cc', '[lang]do[args][arg]op Al[/arg][/args][/lang]');
    expect(refused.content).toContain('Administrator');
    expect(labels(await submit(world.staff, 'create', 'cc', '[lang]king[/lang]'))).toEqual(['Save', 'Edit']);
  });

  test('a changed page ends its console buttons, and its description is translated', async () => {
    const save = async (verb, text) => world.discord.press(owner, await submit(owner, verb, 'gift', text), 'Save');
    await save('create', '<T>take</T><CCI>tag [playerName] add gift</CCI>');
    const [ticket] = ticketsIn(await ask('Al', '!gift', 'take'));
    await save('edit', '<AutoAlias><Description:[lang]king[/lang]>\nAll gone');
    await shown('Al', () => click('Al', ticket), 'expired');
    expect(ran('tag Al add gift')).toBe(0);
    await shown('Al', () => click('Al', 1), '[gift] König');
    expect(world.discord.commands.find(({ name }) => name === 'gift').description).toBe('King');
  });

  test('a page too long for the form comes whole, as a file', async () => {
    const { files } = await world.discord.command(world.staff, 'staff page edit', { name: 'long' });
    expect(files[0].bytes.toString()).toBe(readFileSync(path('pages/long.txt'), 'utf8'));
  });
});

describe('translations', () => {
  test("patterns translate what the server says, and never a player's words", async () => {
    const from = world.lines().length;
    world.minecraft.log('Al was slain by Zombie');
    world.minecraft.chat('Al', 'Bo was slain by [lang]king[/lang]');
    world.minecraft.log('* Al %1');
    world.minecraft.leave('Bo');
    await eventually(() =>
      expect(world.lines().slice(from)).toEqual([
        'Al wurde von Zombie erschlagen',
        'Bo was slain by [lang]king[/lang]',
        'Willkommen, %1!',
        'Bo ist weg',
      ]),
    );
  });

  test("a title is in the route's language in the game and the relay, and in the reader's in a command", async () => {
    await world.discord.command(world.staff, 'titleadmin create', { id: 'k', value: '[lang]king[/lang]' });
    const { content } = await world.discord.command(world.staff, 'titleadmin grant', { title: 'k', player: 'Al' });
    expect(content).toContain('**King**');
    await eventually(() => expect(world.minecraft.scoreboard.shown('Al')).toBe('König Al'));
    world.minecraft.chat('Al', 'hallo');
    await eventually(() => expect(world.embeds().at(-1).author.name).toBe('König Al'));
  });

  test('/preview translation shows every language', async () => {
    const answer = await world.discord.command(world.member, 'preview translation', { key: 'welcome', args: 'Al' });
    expect(answer.files).toHaveLength(1);
    expect(answer.content).toContain('de\\_DE: Willkommen, Al!\npt\\_PT: Bem-vindo, Al!');
  });
});
