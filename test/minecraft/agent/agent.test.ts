import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Doorman } from '../../../src/minecraft/agent/doorman.ts';
import { Forwarder } from '../../../src/minecraft/agent/forwarder.ts';
import { seal, unseal } from '../../../src/minecraft/agent/seal.ts';
import { Sieve } from '../../../src/minecraft/agent/sieve.ts';
import { entryOf } from '../../../src/minecraft/log/header.ts';

const entry = (body) => entryOf(`[12:00:00] [Server thread/INFO]: ${body}`);

test('an entry opens only as it was sealed, with its secret and in its stream', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), fc.nat(), (text, where) => {
    const sealed = seal(text, 'secret', 'to-agent');
    const bytes = Buffer.from(sealed, 'base64');
    const [cut, changed] = [bytes.subarray(0, where % bytes.length), Buffer.from(bytes)];
    changed[where % bytes.length] ^= 1;
    expect([
      unseal(sealed, 'secret', 'to-agent'),
      unseal(sealed, 'other', 'to-agent'),
      unseal(sealed, 'secret', 'to-bot'),
      ...[cut, changed].map((each) => unseal(each.toString('base64'), 'secret', 'to-agent')),
    ]).toEqual([text, undefined, undefined, undefined, undefined]);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['<Al> hi', '<Al> hi'],
  ['[Al] said with /say', '[Al] said with /say'],
  ['Lord of Bees Al was slain by Zombie', 'Lord of Bees Al was slain by Zombie'],
  ['Al » by a pattern', 'Al » by a pattern'],
  ['[Al: Triggered [title] (set value to 3)]', '[Al: Triggered [title] (set value to 3)]'],
  ['Bo[/203.0.113.9:5000] logged in with entity id 7 at (1, 2, 3)', 'Bo[-] logged in with entity id 0'],
  ['Bo[/[2001:db8::1]:5000] logged in with entity id 7', 'Bo[-] logged in with entity id 0'],
  ['Al lost connection: /203.0.113.9 timed out', 'Al lost connection: '],
  ['/203.0.113.9:5000 lost connection: Disconnected', undefined],
  ['Bo (/203.0.113.9:5000) lost connection: Not white-listed', undefined],
  ['Al issued server command: /login hunter2', undefined],
  ['Al issued server command: /msg Bo Cy was slain by Zombie', undefined],
  ['[AuthMe] Al logged in 203.0.113.9', undefined],
  ['[SocialSpy] Al -> Bo: secret', undefined],
  ['[Rcon: Banned IP 203.0.113.9: spam]', undefined],
  ['Thread RCON Client /10.0.0.2 started', undefined],
])('of %j, the bot gets %j', (body, passed) => {
  const sieve = new Sieve();
  sieve.reader.roster.check([{ name: 'Al', uuid: '' }]);
  const patterns = [{ event: 'chat', regex: '(?P<player>\\w+) » (?P<message>.*)' }];
  sieve.heed({ patterns, prefixes: [['Al', 'Lord of Bees ']] });
  const { raw, body: plain } = sieve.sift(entry(body)) ?? {};
  expect([raw, plain]).toEqual([passed, passed]);
});

test("lines that could not be sent go once, with times on the bot's clock", async () => {
  const taken = [];
  let failures = 1;
  async function call(name, { lines }) {
    if (name === 'brief') return { now: Date.now() + 3_600_000, patterns: [], prefixes: [] };
    if (failures-- > 0) throw new Error('down');
    return taken.push(...lines);
  }
  const forwarder = new Forwarder(new Sieve(), { call }, 7);
  const lines = ['<Al> a', 'noise', '<Al> b'].map((body, index) => ({ entry: entry(body), at: 0, place: `${index}` }));
  await expect(forwarder.take(lines.slice(0, 2))).rejects.toThrow('down');
  await forwarder.take(lines);
  expect(taken.map(({ entry, at, place }) => [entry.body, Math.round(at / 3_600_000), place])).toEqual([
    ['<Al> a', 1, '00000000000007:0'],
    ['<Al> b', 1, '00000000000007:2'],
  ]);
});

describe('a command', () => {
  test.each([
    ['that is fresh is run', {}, 'b', ['first', 'second']],
    ['that comes again is dropped', {}, 'a', ['first']],
    ['that is stale is dropped', { until: Date.now() - 1 }, 'b', ['first']],
    ['for an earlier session is dropped', { session: 'earlier' }, 'b', ['first']],
  ])('%s', async (_, change, id, run) => {
    const sent = [];
    const doorman = new Doorman({ send: async (command) => String(sent.push(command)) });
    const request = { session: doorman.session, until: Date.now() + 60_000, command: 'first' };
    await Promise.allSettled([
      doorman.admit(request, 'a'),
      doorman.admit({ ...request, command: 'second', ...change }, id),
    ]);
    expect(sent).toEqual(run);
  });
});
