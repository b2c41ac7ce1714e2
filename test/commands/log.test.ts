import { afterEach, expect, test, vi } from 'vitest';
import { censored } from '../../commands/terminal/bot/censor.ts';
import { terminalLog } from '../../commands/terminal/bot/log.ts';

const SETUP = [
  { token: 'abc.def.ghi', databaseUrl: 'postgres://al:p%40ssword@10.0.0.2/db' },
  {
    servers: [
      { rcon: { host: '10.0.0.1', password: 'hunter22' } },
      { key: '/srv/lobby', panel: { apiKey: 'ptlc_123' } },
    ],
  },
];

test.each([
  ['Bot abc.def.ghi, hunter22 and p@ssword', 'Bot [secret], [secret] and [secret]'],
  ['ptlc_123 in /srv/lobby', '[secret] in /srv/lobby'],
  ['redis://:pw@cache:6379', 'redis://:[secret]@cache:6379'],
  ['POST /webhooks/123/aB-c_d?wait=true', 'POST /webhooks/123/[secret]?wait=true'],
  ['Al[/203.0.113.7:50000] logged in', 'Al[/[address]:50000] logged in'],
  ['ran ban-ip 203.0.113.7.', 'ran ban-ip [address].'],
  ['Al[/[2001:db8::7]:50000] and /2001:db8:0:0:0:0:0:7:50000', 'Al[/[[address]]:50000] and /[address]:50000'],
  ['/::ffff:203.0.113.7', '/::ffff:[address]'],
  ['10.0.0.1:25575, 10.0.0.2 and 127.0.0.1, not 10.0.0.12', '10.0.0.1:25575, 10.0.0.2 and 127.0.0.1, not [address]'],
  ['1.21.9 at 12:30:45, Forge 14.23.5.2860', '1.21.9 at 12:30:45, Forge 14.23.5.2860'],
])('%s is logged as %s', (message, logged) => {
  expect(censored(message, SETUP)).toBe(logged);
});

const { isTTY } = process.stderr;
afterEach(() => {
  process.stderr.isTTY = isTTY;
  vi.restoreAllMocks().unstubAllEnvs();
});

test.each([
  [true, /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d warn a \[2J \[secret\]\n {4}b\n$/],
  [false, /^\{"time":"[\dT:.-]+Z","level":"warn","msg":"a\\u001b\[2J \[secret\]\\nb"\}\n$/],
])('on a terminal: %s', (isTerminal, line) => {
  process.stderr.isTTY = isTerminal;
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  vi.stubEnv('NO_COLOR', '1');
  terminalLog(() => ({ password: 'hunter22' })).warn('a\x1b[2J hunter22\nb');
  expect(write.mock.calls).toEqual([[expect.stringMatching(line)]]);
});
