import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { herald } from './terminal.ts';

const LOG = [
  'Al joined the game',
  '<Al> §6héllo',
  '[VIP] Al: claimed by nothing',
  'Al issued server command: /login hunter2',
  'Stopping server',
]
  .map((body) => `[12:00:00] [Server thread/INFO]: ${body}\r\n`)
  .join('');

test.each([
  ['plain', Buffer.from(LOG)],
  ['gzipped', gzipSync(LOG)],
  ['with a BOM', Buffer.from(`\ufeff${LOG}`)],
  ['with CR alone', Buffer.from(LOG.replace(/\r?\n/g, '\r'))],
  ['in UTF-16', Buffer.from(`\ufeff${LOG}`, 'utf16le')],
])('a log that is %s gives a JSON line an event, and a hint for the chat that nothing claims', (_, input) => {
  const { status, stdout, stderr } = herald(['events', '-'], { input });
  expect(status).toBe(0);
  expect(stdout).toBe(
    '{"line":1,"type":"join","player":"Al"}\n{"line":2,"type":"chat","player":"Al","text":"héllo"}\n{"line":5,"type":"stop"}\n',
  );
  expect(stderr).toContain('no pattern claims them (line 3)');
});

test.each([
  [['events', 'missing.log'], 1, 'Cannot read missing.log: there is no such file or folder.'],
  [['events'], 2, "missing required argument 'log file'"],
  [['evnets'], 2, 'Did you mean events?'],
])('herald %j exits with %i', (args, status, message) => {
  expect(herald(args)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
});
