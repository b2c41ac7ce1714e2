import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { parseConfig } from '../../src/config/config.ts';
import { jsonSchema } from '../../src/config/schema.ts';

const ENV = { DISCORD_CHANNEL_ID: '42', MINECRAFT_DIR: '/srv/mc' };

test('with no file, the one server is relayed both ways with the one channel', () => {
  expect(parseConfig('', ENV)).toMatchObject({
    servers: [{ name: 'Minecraft', dir: '/srv/mc' }],
    routes: [{ server: 'Minecraft', channel: '42', direction: 'both', style: 'embed', target: '@a' }],
    relay: { 'max-age': { discord: 3_600_000, game: 120_000 } },
  });
});

test('bare numbers keep every digit, empty keys are absent, and a secret comes from the environment', () => {
  const text =
    'staff-roles: [1234567890123456789]\nhide:\nservers:\n  a:\n    version: 1.20\n    rcon:\n      password: ${PW}\n';
  expect(parseConfig(text, { ...ENV, PW: 'hunter2' })).toMatchObject({
    'staff-roles': ['1234567890123456789'],
    servers: [{ name: 'a', dir: '/srv/mc', version: '1.20', rcon: { password: 'hunter2' } }],
  });
});

test.each([
  [
    'formats:\n  discord:\n    chat: "%playername%: {message}"',
    'herald.yml:3: unknown placeholder %playername% in a chat format. Did you mean %player_name%?',
  ],
  [
    'formats:\n  discord:\n    join:\n      footer: "{message}"',
    'herald.yml:4: unknown placeholder {message} in a join format. It has {server}',
  ],
  [
    'formats:\n  game:\n    message: "{p}"\nplaceholders:\n  p:\n    text: "%nope%"',
    'herald.yml:6: unknown placeholder %nope% in a message format.',
  ],
  [
    'formats:\n  game:\n    message: "{p}"\nplaceholders:\n  p:\n    text: "{p}"',
    'herald.yml:6: the placeholder {p} contains itself',
  ],
  ['formats:\n  presence: "${sqr(online)}"', 'herald.yml:2: unknown function sqr in an expression. Did you mean sqrt?'],
  ['```yaml\r\nhide: [Al]\r\nhyde: []\r\n```\r\n', 'herald.yml:3: unknown key "hyde"'],
  ['formats:\n  presence: "${online +}"', 'herald.yml:2: cannot read ${online +}'],
  ['formats:\n  presence: "${online.constructor}"', 'herald.yml:2: an expression holds'],
  ['formats:\n  discord:\n    chat:\n      colour: red', 'herald.yml:4: unknown key "colour". Did you mean color?'],
  ['formats:\n  discord:\n    chat:\n      color: reddish', 'herald.yml:4: "reddish" is not a colour.'],
  ['formats:\n  discord:\n    chat:\n      color: #ff0000', 'herald.yml:4: YAML reads that colour as a comment.'],
  ['formats:\n  game:\n    message: &6Hello there', 'herald.yml:3: YAML reads &6Hello as an anchor'],
  ['formats:\n  game:\n    message: %player_name%', "must be in 'single quotes'"],
  ['formats:\n  game:\n    message: {message}', "must be in 'single quotes'"],
  ['\nstaff_roles: []', 'herald.yml:2: unknown key "staff_roles". Did you mean staff-roles?'],
  [
    'routes:\n  - style: webhok',
    'herald.yml:2: "webhok" is not one of embed, webhook, ansi, image. Did you mean webhook?',
  ],
  ['routes:\n  - server: Minecarft', 'herald.yml:2: there is no server "Minecarft". Did you mean Minecraft?'],
  ['routes:\n  - target: Al', 'herald.yml:2: write a selector like @a'],
  ['routes:\n  - target: "@a[tagg=staff]"', 'herald.yml:2: write a selector like @a'],
  ['routes:\n  - channel: general', 'herald.yml:2: routes.0.channel must be a Discord id'],
  ['relay:\n  pings: maybe', 'herald.yml:2: relay.pings must be true or false.'],
  ['relay:\n  max-age:\n    game: soon', 'herald.yml:3: write a duration like'],
  ['relay:\n\tpings: true', 'Indent with spaces, not tabs.'],
  ['patterns:\n  - template: "{player} says"', 'herald.yml:2: a chat pattern needs {message}.'],
  ['patterns:\n  - regex: "(?=x)"', 'herald.yml:2: this regex does not work'],
  ['servers:\n  a:\n    rcon:\n      password: ${NOPE}', 'herald.yml:4: NOPE is not set'],
  ['servers:\n  a: {}\n  b: {}', 'herald.yml:3: b and a are the same folder.'],
  ['relay:\n  max-age: 10m', 'relay.max-age must be keys with values. The keys here are discord, game.'],
  ['just some words', 'herald.yml:1: The file must be keys with values.'],
])('%j is refused with its line and a cure', (text, message) => {
  expect(() => parseConfig(text, ENV)).toThrow(message);
});

test('the example loads, and fits the shipped JSON Schema, which is up to date', () => {
  const example = readFileSync('herald.example.yml', 'utf8');
  const schema = JSON.parse(readFileSync('herald.schema.json', 'utf8'));
  expect(schema).toEqual(jsonSchema());
  const fits = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  expect([fits(parseYaml(example)), fits({ relay: { pings: 'maybe' } })]).toEqual([true, false]);
  expect(parseConfig(example, ENV).replacements).toHaveLength(4);
  // The parts that are shown as comments work too.
  const uncommented = example.replace(/^( *)# (?=(?:servers|presets|patterns):| |- )/gm, '$1');
  expect(
    parseConfig(uncommented, {
      ...ENV,
      CREATIVE_RCON_PASSWORD: 'x',
      PANEL_KEY: 'x',
      AGENT_REDIS_URL: 'redis://127.0.0.1',
      LOBBY_SECRET: 'x'.repeat(16),
    }).routes,
  ).toHaveLength(9);
});
