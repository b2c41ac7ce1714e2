import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { herald } from './terminal.ts';

test('--version is that of the package', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(herald(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('every command, argument and option is described', () => {
  const visited = [];
  function visit(words) {
    const { status, stdout } = herald([...words, '--help']);
    expect([status, stdout]).toEqual([0, expect.stringMatching(`^Usage: ${['herald', ...words].join(' ')} .*\n\n\\w`)]);
    visited.push(words.join(' '));
    for (const [, heading, body] of stdout.matchAll(/^(Arguments|Options|Commands):\n((?: .*\n)+)/gm)) {
      const rows = body.match(/^ {2}\S.*/gm);
      expect(rows.filter((row) => !/\S {2,}\S/.test(row))).toEqual([]);
      const names = heading === 'Commands' ? rows.map((row) => row.trim().split(' ')[0]) : [];
      for (const name of names.filter((each) => each !== 'help')) visit([...words, name]);
    }
  }
  visit([]);
  expect(visited).toEqual(expect.arrayContaining(['start', 'sandbox', 'setup', 'doctor', 'render text', 'convert']));
});

test.each([[['--help']], [['convert', '&ahi', '--to', 'json']]])(
  '%j loads neither discord.js nor the renderer',
  (words) => {
    const { status, stderr } = herald(words, { env: { NODE_DEBUG: 'esm,module' }, maxBuffer: 2 ** 26 });
    expect([
      status,
      stderr.includes('node_modules/commander'),
      /node_modules\/discord|render\/layout/.test(stderr),
    ]).toEqual([0, true, false]);
  },
);
