import { describe, expect, test } from 'vitest';
import { World } from '../e2e/world.ts';
import { eventually } from '../eventually.ts';
import { eventOf, HEADER } from '../minecraft/log/reading.ts';
import { readShared, sharedIsAbsent } from './folder.ts';
import { openApiViolations } from './openapi.ts';

const OWNERS_PATTERNS = `
presets: [essentialsx, rank-colon, rank-bar, chatty]
patterns:
  - template: 'Lv.{level} {player} ▶ {message}'
  - { event: leave, template: '« {player} 離開遊戲' }
  - { event: leave, regex: '- (?<player>\\S+) Disconnected' }
  - { event: join, template: '+ {player} Connected' }
`;

describe.skipIf(sharedIsAbsent)('the labelled log lines', () => {
  const cases = sharedIsAbsent
    ? []
    : readShared('logs/lines.jsonl')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
  const templates = sharedIsAbsent ? [] : JSON.parse(readShared('facts/death-messages.json'));
  const isVanillaDeath = (text) =>
    templates.some((each) => new RegExp(`^${each.replace(/%\d\$s/g, '.+')}$`).test(text));
  const isFromMod = ({ event }) => event?.type === 'death' && !isVanillaDeath(event.text);
  const wrong = (chosen, expected, config?) =>
    chosen.flatMap((each) => {
      const { formerly, ...read } = eventOf(each.line, { online: each.online, config }) ?? {};
      return JSON.stringify(read) === JSON.stringify(expected(each) ?? {}) ? [] : [{ line: each.line, read }];
    });

  test("with no configuration, the game's own lines are read and a plugin's are not", () => {
    expect(cases.length).toBeGreaterThan(300);
    expect(wrong(cases, (each) => (each.needsPattern || isFromMod(each) ? null : each.event))).toEqual([]);
  });

  test("with an owner's patterns, a plugin's lines are read too, and no others", () => {
    expect(wrong(cases, (each) => (isFromMod(each) ? null : each.event), OWNERS_PATTERNS)).toEqual([]);
  });

  test('every death message of the game is a death, whatever the killer is called', () => {
    const texts = templates.map((each) =>
      each.replace('%1$s', 'Al').replace('%2$s', 'Bo joined the game').replace('%3$s', '[Bo left the game]'),
    );
    expect(texts.map((text) => eventOf(HEADER + text, { online: ['Al', 'Bo'] }))).toEqual(
      texts.map((text) => ({ type: 'death', player: 'Al', text })),
    );
  });

  test('through the running bot, each chat, join and leave arrives and no line labelled null does', async ({
    onTestFinished,
  }) => {
    const world = await World.open({ config: 'relay: { typed-formatting: false }' });
    onTestFinished(() => world.close());
    const chosen = cases.filter(
      ({ event, needsPattern }) => !needsPattern && (event === null || ['chat', 'join', 'leave'].includes(event.type)),
    );
    for (const { line, online } of chosen) {
      // A start empties the server, and login lines fill it without making events.
      world.minecraft.log('Starting minecraft server version 1.21.4');
      for (const name of online) world.minecraft.log(`${name}[/127.0.0.1:1] logged in with entity id 1 at (0, 0, 0)`);
      world.minecraft.write(`${line}\n`);
    }
    world.minecraft.chat('Last', 'the end');
    await eventually(() => expect(world.lines().at(-1)).toBe('the end'));

    const arrived = world
      .embeds()
      .map(({ author, description }) => [
        author.name,
        description.replace(/\\(.)/g, '$1').replace(/^\(formerly known as \w+\) /, ''),
      ]);
    const words = { join: 'joined the game', leave: 'left the game' };
    expect(arrived.slice(0, -1)).toEqual(
      chosen.flatMap(({ event }) => (event ? [[event.player, event.text ?? words[event.type]]] : [])),
    );
    expect(openApiViolations(world.requests)).toEqual([]);
  });
});
