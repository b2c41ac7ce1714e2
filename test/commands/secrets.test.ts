import { expect, test } from 'vitest';
import { withoutSecrets } from '../../commands/slash/secrets.ts';

test.each([
  ['authme register Al hunter2', 'authme …'],
  ['auth changePassword Al hunter2', 'auth changePassword …'],
  ['/join name:"Al" password:"hunter2"', '/join name:"Al" password …'],
  ['give Al compass 1', 'give Al compass 1'],
  ['logins', 'logins'],
])('%s is audited as %s', (command, audited) => {
  expect(withoutSecrets(command)).toBe(audited);
});
