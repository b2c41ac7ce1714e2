// Pages on a panel server with no RCON. Herald cannot read a trigger there, so paging goes through chat.

import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from '../../src/text/parse.ts';
import { eventually } from '../eventually.ts';
import { PanelStandIn } from '../minecraft/panel/stand-in.ts';
import { put } from '../scratch.ts';
import { World } from './world.ts';

const LONG = Array.from({ length: 120 }, (_, index) => `line ${index}`);
let world: World;
let panel: PanelStandIn;

beforeAll(async () => {
  world = await World.open({ start: false, minecraft: { flavour: 'bukkit-console' } });
  panel = await PanelStandIn.start(world.minecraft);
  world.configure(`
servers: { hosted: { panel: ${panel.yaml('PANEL_KEY')} } }
rules: { whisper: { on: chat, pattern: psst, actions: [page: secret] } }`);
  Object.assign(world.env, { MINECRAFT_DIR: '', PANEL_KEY: panel.key });
  put(join(world.home, 'data', 'pages'), {
    'rules.txt': 'Be kind.\n<NextPage>\n<T>I agree</T><CC>tag [playerName] add agreed</CC>',
    'long.txt': LONG.join('\n'),
    'secret.txt': '<Hidden>\nfirst\n<NextPage>\nsecond',
  });
  world.minecraft.join('Al');
  await world.start();
});
afterAll(() => Promise.all([world.close(), panel.goDown()]));

/** Al says this, and is told these lines. Gives what a click on each button does. */
async function expectAnswer(said, lines) {
  const from = world.minecraft.told.length;
  const told = () => world.minecraft.told.slice(from).filter(({ target }) => target === 'Al');
  world.minecraft.chat('Al', said);
  await eventually(() => expect(told().flatMap(({ text }) => text.split('\n'))).toEqual(lines));
  return told()
    .flatMap(({ component }) => parse(JSON.stringify(component), 'json'))
    .flatMap(({ click }) => (click ? `${click.action} ${click.value}` : []));
}

test('Next and Previous type !name into the chat box, a console button is only text, and nothing is relayed', async () => {
  expect(await expectAnswer('!rules', ['Be kind.', 'Page 1 of 2 [Next]'])).toEqual(['suggest_command !rules 2']);
  expect(await expectAnswer('!rules 2', ['I agree', '[Previous] Page 2 of 2'])).toEqual(['suggest_command !rules 1']);

  world.minecraft.chat('Al', '!secret');
  await eventually(() => expect(world.lines().filter((line) => line.includes('!'))).toEqual(['!secret']));
  expect(world.minecraft.commands.filter((command) => command.startsWith('scoreboard'))).toEqual([]);
});

test("what is over chat's 100 lines goes on behind Next", async () => {
  const rest = [...LONG.slice(99), '[Previous] Page 1 of 1'];
  expect(await expectAnswer('!long', [...LONG.slice(0, 99), 'Page 1 of 1 [Next]'])).toEqual([
    'suggest_command !long 1.2',
  ]);
  expect(await expectAnswer('!long 1.2', rest)).toEqual(['suggest_command !long 1']);
  await expectAnswer('!long 7.9', rest);
});

test('a hidden page comes whole, since nobody can ask for the rest of it', async () => {
  expect(await expectAnswer('psst', ['first', 'second'])).toEqual([]);
});
