import { expect, test } from 'vitest';
import { parseDotEnv } from '../../src/config/dot-env.ts';
import { settingsOf, whereaboutsOf } from '../../src/config/settings.ts';

test.each([
  ['A=b', 'b'],
  ['  export A = b c  # a comment', 'b c'],
  ['A="C:\\new\\server"', 'C:\\new\\server'],
  ["A='a # b'", 'a # b'],
  ['A=pass#word', 'pass#word'],
  ['A= # nothing', ''],
  ['#A=b', undefined],
])('%j in .env is %j', (line, value) => {
  expect(parseDotEnv(`X=\n${line}\nY=1`).A).toBe(value);
});

test.each([
  [{ DISCORD_CHANNEL_ID: '#general' }, 'DISCORD_CHANNEL_ID must be a number'],
  [{ OFFLINE: 'ture' }, 'OFFLINE must be true or false'],
  [{ DISCORD_API_URL: 'localhost:80' }, 'DISCORD_API_URL must be an address'],
  [{ DISCORD_TOKEN: 'two words' }, 'DISCORD_TOKEN has a space'],
])('the setting %j is refused', (environment, message) => {
  expect(() => settingsOf({ DISCORD_TOKEN: 'x', ...environment })).toThrow(message);
});

test.each([
  ['mysql://al:hunter22@db/herald', 'must begin with redis:// or postgres://'],
  ['postgres://al:hunter22#1@db/herald', 'as %2F, %3F or %23'],
  ['redis://al:22/hunter22@db', 'as %2F, %3F or %23'],
])('DATABASE_URL=%s is refused, and not repeated', (DATABASE_URL, message) => {
  expect(() => whereaboutsOf({ DATABASE_URL })).toThrow(message);
  expect(() => whereaboutsOf({ DATABASE_URL })).not.toThrow('hunter22');
});
