import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/config.ts';

const ENV = { KEY: 'ptlc_hush', REDIS: 'redis://:hush@10.0.0.5/2', SECRET: 'hush'.repeat(4), SHORT: 'hush' };
const PANEL = "panel: { url: 'https://panel.test/server/1a7ce997/', server: 1a7ce997, key: '${KEY}' }";
const AGENT = "agent: { redis: '${REDIS}', secret: '${SECRET}' }";

const serverOf = (keys, rest = '') => parseConfig(`servers:\n  Hub: { ${keys} }\n${rest}`, ENV).servers[0];

test('a panel and an agent have keys of their own, and secrets from the environment', () => {
  expect(serverOf(PANEL)).toMatchObject({
    key: 'panel:1a7ce997',
    panel: { url: 'https://panel.test', apiKey: ENV.KEY },
  });
  expect(serverOf(AGENT)).toMatchObject({ key: 'agent:hub', agent: { redis: ENV.REDIS, secret: ENV.SECRET } });
});

test.each([
  [PANEL, '', 'none', false],
  [PANEL, 'titles: { show: team, trigger: true }', 'none', false],
  [PANEL, 'titles: { show: luckperms }', 'luckperms', false],
  [`${PANEL}, rcon: { host: a.test, password: x }`, '', 'team', true],
  [AGENT, '', 'team', true],
])('titles use teams and triggers only where there are replies (%#)', (keys, rest, show, trigger) => {
  expect(serverOf(keys, rest).titles).toMatchObject({ show, trigger });
});

test.each([
  [`${PANEL}, dir: here`, 'has dir and panel. Keep one'],
  [`${PANEL}, titles: { show: team }`, "show: team needs the server's replies"],
  [`${PANEL}, titles: { trigger: true }`, "trigger: true needs the server's replies"],
  [`${PANEL}, rcon: { password: x }`, 'needs both a host and a password'],
  [PANEL.replace('https://', ''), "write the panel's address like"],
  [PANEL.replace('server: 1a7ce997', 'server: a/b'), "write only the server's UUID"],
  [PANEL.replace('${KEY}', 'ptla_hush'), 'not a client API key'],
  [PANEL.replace('KEY', 'UNSET'), 'UNSET is not set'],
  [AGENT.replace('${REDIS}', 'hush@10.0.0.5'), 'redis must be an address like'],
  [AGENT.replace('SECRET', 'SHORT'), 'secret needs 16 characters or more'],
  [`${AGENT}, rcon: { port: 1 }`, 'rcon belongs in a herald.yml beside the agent'],
])('%s is refused with its line, and without its secret', (keys, why) => {
  expect(() => serverOf(keys)).toThrow(new RegExp(`^herald.yml:2: (?!.*hush).*${why}`));
});
