import { expect, test } from 'vitest';
import { z } from 'zod';
import { parseConfig } from '../../src/config/config.ts';
import { YamlFile } from '../../src/config/yaml.ts';

test.each([
  [String.raw`a: "C:\new\Users\x"`, String.raw`C:\new\Users\x`],
  [String.raw`a: "..\test"`, String.raw`..\test`],
  [String.raw`a: "C:\\new"`, String.raw`C:\new`],
  [String.raw`a: C:\new server`, String.raw`C:\new server`],
  [String.raw`a: "one\ntwo"`, 'one\ntwo'],
  ['a:\n\u00a0\u00a0-\u00a0b:\u00a0c\u00a0d', [{ b: 'c\u00a0d' }]],
])('%j in YAML is %j', (text, value) => {
  expect(new YamlFile('herald.yml', text).read(z.object({ a: z.unknown() }), ({ a }) => a)).toEqual(value);
});

test('a number or a flag is read as one where one belongs, however it is written', () => {
  const text = `
servers: { a: { dir: x, rcon: { port: "25580", password: "007" } } }
relay: { pings: no, items: 'True', typed-formatting: Off, max-lines: '5' }
commands:
  tip:
    description: 'yes'
    options: { sum: { type: number, min: 0.50, max: 10.0 } }
    actions: [{ repeat: { times: "2", actions: [{ reply: '2' }] } }]`;
  const { servers, relay, routines } = parseConfig(text, {});
  expect(servers[0].rcon).toEqual({ port: 25580, password: '007' });
  expect(relay).toMatchObject({ pings: false, items: true, 'typed-formatting': false, 'max-lines': 5 });
  expect(routines.commands[0]).toMatchObject({
    description: 'yes',
    options: { sum: { min: 0.5, max: 10 } },
    actions: [{ details: { times: 2 } }],
  });
  expect(() => parseConfig('health-port: "70000"', {})).toThrow('herald.yml:1:');
});
