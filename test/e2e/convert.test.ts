import { expect, test } from 'vitest';
import { herald } from './terminal.ts';

test.each([
  [['&6Hi', '--to', 'minimessage'], 0, '<gold>Hi\n', ''],
  [['-', '--to', 'section'], 0, '§cone\ntwo\n', ''],
  [['<#ff5050>a', '--to', 'json', '--game-version', '1.12'], 0, '{"text":"a","color":"red"}\n', 'exact colours'],
  [['{"text":', '--to', 'plain'], 1, '', 'line 1, column 9'],
  [['a', '--to', 'json', '--game-version', 'new'], 1, '', 'not a Minecraft version'],
  [['a', '--to', 'yaml'], 2, '', 'Allowed choices'],
])('herald convert %j', (args, status, stdout, message) => {
  const result = herald(['convert', ...args], { input: '\ufeff<red>one\r\ntwo\r\n' });
  expect(result).toMatchObject({ status, stdout, stderr: message && expect.stringContaining(message) });
});
