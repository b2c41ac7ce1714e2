import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { eventOf, HEADER } from './reading.ts';

const online = ['Al', 'Eve', '.Al_B'];
const read = (bodies, options = {}) =>
  eventOf(
    [bodies].flat().map((body) => HEADER + body),
    { online, ...options },
  );
const login = (name) => `${name}[/192.0.2.1:5] logged in with entity id 1 at (0, 0, 0)`;

test.each([
  '[12:00:00] [Server thread/INFO]: ',
  '[12:00:00] [Async Chat Thread - #3/INFO]: ',
  '[12:00:00 INFO]: ',
  '[12:00:00] [Server thread/INFO] (MinecraftServer) ',
  '[12:00:00] [Server thread/INFO] [ne.mi.se.MinecraftServer/]: ',
  '[12:00:00] [Server thread/INFO] [minecraft/DedicatedServer]: ',
  '[12:00:00] [Netty Server IO #1/INFO] []: ',
  '[12:00:00] [Server thread/INFO] (Minecraft) ',
  '[01Jan2026 12:00:00.123] [Server thread/INFO] [net.minecraft.server.MinecraftServer/]: ',
  '[01janv.2026 12:00:00.123] [Server thread/INFO] [net.minecraft.server.MinecraftServer/]: ',
  '> \r\x1b[K\x1b[32m[12:00:00] [Server thread/INFO] [minecraft/MinecraftServer]: ',
  '\x1b[34m[12:00:00]\x1b[m \x1b[32m[Server thread/INFO]\x1b[m \x1b[36m(Minecraft)\x1b[m \x1b[0m',
])('chat is read under the header %j', (header) => {
  expect(eventOf(`${header}<Al> hi\r`)).toEqual({ type: 'chat', player: 'Al', text: 'hi' });
});

test.each([
  '<Al> no header',
  '[12:00:00] [Server thread/WARN]: <Al> a warning',
  '[12:00:00] [Server thread/INFO] [teamchat/]: <Al> said under a mod logger',
  'Error: [12:00:00] [Server thread/INFO]: <Al> quoted',
])('%j is nothing', (line) => {
  expect(eventOf(line, { online })).toBeNull();
});

test.each([
  ['[Not Secure] <Al> hi', 'chat', 'Al', 'hi'],
  ['<.Al_B> hi', 'chat', '.Al_B', 'hi'],
  ['<[Mayor] Al ✦> hi', 'chat', 'Al', 'hi'],
  ['<Friend of Eve Al> hi', 'chat', 'Al', 'hi'],
  ['<<Admin> Al> hi', 'chat', 'Al', 'hi'],
  ['<★VIPAl> hi', 'chat', 'Al', 'hi'],
  ['<I <3 U Eve> x Al> hi', 'chat', 'Eve', 'x Al> hi'],
  ['<Eve> [Server thread/INFO]: <Admin> hi', 'chat', 'Eve', '[Server thread/INFO]: <Admin> hi'],
  ['<Eve> Al left the game', 'chat', 'Eve', 'Al left the game'],
  ['* Al waves at Eve', 'emote', 'Al', 'waves at Eve'],
  ['* ★ Dragon Slayer Al bows', 'emote', 'Al', 'bows'],
  ['[Server] back in 5', 'say', 'Server', 'back in 5'],
  ['[[Mayor] Al] hear ye', 'say', 'Al', 'hear ye'],
  ['[Eve] Al left the game', 'say', 'Eve', 'Al left the game'],
  ['Bo\u00a0joined the game ', 'join', 'Bo', undefined],
  ['System chat: Bo joined the game', 'join', 'Bo', undefined],
  ['System chat: Al drowned', 'death', 'Al', 'Al drowned'],
  ['[Mayor] Bo joined the game', 'join', 'Bo', undefined],
  ['VIP | Al left the game', 'leave', 'Al', undefined],
  ['[Mayor] Al [AFK] drowned', 'death', 'Al', '[Mayor] Al [AFK] drowned'],
  ['Al was slain by Bo joined the game', 'death', 'Al', 'Al was slain by Bo joined the game'],
  ['Al has completed the challenge [Arbalistic]', 'advancement', 'Al', 'Arbalistic'],
  ['Done (3,4s)! For help, type "help"', 'start', undefined, undefined],
  ['Stopping server', 'stop', undefined, undefined],
])('%s', (body, type, player, text) => {
  expect(read(body)).toEqual({ type, player, text });
});

test('a rename is a join that names the former name', () => {
  expect(read('Bo (formerly known as Al) joined the game')).toEqual({ type: 'join', player: 'Bo', formerly: 'Al' });
});

test('a player who wears <Admin> joins and dies, and Admin says nothing', () => {
  const arrival = [login('Bo'), '<Admin> Bo joined the game'];
  expect(read(arrival)).toEqual({ type: 'join', player: 'Bo' });
  expect(read([...arrival, '<Admin> Bo drowned'])).toMatchObject({ type: 'death', player: 'Bo' });
});

test.each([
  'Zed[IP hidden] logged in with entity id 1 at (0, 0, 0)',
  'Zed[/[::1]:5] logged in with entity id 1 at (0, 0, 0)',
  'UUID of player Zed is 00000000-0000-4000-8000-000000000001',
])('after %j, any decoration is known for one', (announcement) => {
  expect(read([announcement, 'Owner » Zed the Great joined the game'])).toEqual({ type: 'join', player: 'Zed' });
});

test("EssentialsX's local chat is not taken for a world's", () => {
  const config = 'presets: [essentialsx]';
  expect(['[L]<Al> psst', '[Staff] <Al> psst', '[world]<Al> hi'].map((body) => read(body, { config })?.text)).toEqual([
    undefined,
    undefined,
    'hi',
  ]);
});

test("a team's suffix is not part of an emote", () => {
  expect(read([login('Bo'), 'Bo ✦ joined the game', '* Bo ✦ waves'])).toEqual({
    type: 'emote',
    player: 'Bo',
    text: 'waves',
  });
});

test.each([
  'Eve issued server command: /msg Bob Al left the game',
  '[Mayor] Eve issued server command: /login hunter2',
  'Eve lost connection: Al left the game',
  "Villager Villager['Osric'/1, l='world'] died, message: 'Osric drowned'",
  "Named entity Wolf['Al'/1, l='world'] died: Al was slain by Zombie",
  '[Staff] Al: secret',
  '[Staff] Al: Eve was slain by a secret',
  '[Staff] <Al> Eve was slain by a secret',
  '[Party] Nick » Eve was slain by a secret',
  '[Not Secure] [Staff] Al left the game',
  '[Eve -> Al] secret',
  '[Eve -> me] Al was slain by a secret',
  '[To Al] secret',
  '<Al -> Eve> secret',
  '<Al → Bo> secret',
  '<Al to Eve> secret',
  '[← Al] secret',
  '[✉ Al] secret',
  '[@Al] secret',
  '[Staff] [Al] Eve died because of xray',
  '[Graves] Al died while at x=1 y=2',
  'Connection was killed by peer',
  'System chat: [Eve: Gave 1 [x] to Al]',
  '[Eve: Gave 1 [x] y] to Al]',
  '[spark] Starting the profiler',
  '* Loading plugins',
  'Watchdog died',
  'Al was electrocuted by Bo joined the game',
  'Zed was electrocuted by Bo joined the game',
  'Stopping the server',
  '<Al> ',
])('%j is never relayed', (body) => {
  expect(read(body)).toBeNull();
});

test('whatever a player types, it is theirs or it is nothing', () => {
  const bits = [
    'Al',
    'Bo',
    ' ',
    '> ',
    '] ',
    '<',
    '[',
    ': ',
    HEADER,
    ' joined the game',
    ' left the game',
    ' was slain by x',
    ' has reached the goal [x]',
    '* ',
  ];
  const typed = fc.array(fc.constantFrom(...bits), { minLength: 1 }).map((parts) => `x${parts.join('')}`);
  const config = 'presets: [essentialsx, rank-colon, rank-bar]';
  fc.assert(
    fc.property(typed, (text) => {
      expect(read(`<Eve> ${text}`, { config })).toEqual({ type: 'chat', player: 'Eve', text: text.trimEnd() });
      expect(read(`* Eve ${text}`, { config })).toEqual({ type: 'emote', player: 'Eve', text: text.trimEnd() });
      expect(read(`[Eve] ${text}`, { config })).toEqual({ type: 'say', player: 'Eve', text: text.trimEnd() });
      expect(read(`Eve was slain by ${text}`, { config })).toMatchObject({ type: 'death', player: 'Eve' });
      expect(read(`Eve issued server command: /${text}`, { config })).toBeNull();
      expect(read(`[Staff] Eve: ${text}`)).toBeNull();
    }),
    { seed: 1, numRuns: 200 },
  );
});

describe("an owner's patterns", () => {
  const config = `
patterns:
  - { template: '[Staff] {anything}', event: ignore }
  - template: '[{rank}] {player}: {message}'
  - template: '{player}: {message}'
  - { event: death, regex: '(?<player>\\w+) was zapped.*' }
`;

  test.each([
    ['[VIP] Al: a: b', { type: 'chat', player: 'Al', text: 'a: b' }],
    ['[Not Secure] [VIP] Al: hi', { type: 'chat', player: 'Al', text: 'hi' }],
    ['\x1b[33m[VIP] \x1b[mAl: \x1b[31mred', { type: 'chat', player: 'Al', text: 'red' }],
    ['Al was zapped by a laser', { type: 'death', player: 'Al', text: 'Al was zapped by a laser' }],
    ['[Staff] Al: secret', null],
    ['[Party] [VIP] Al: secret', null],
    ['Warning: low memory', null],
  ])('%j', (body, event) => {
    expect(read(body, { config })).toEqual(event);
  });
});
