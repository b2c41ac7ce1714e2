const SECRET_WORD = /(?:\bpass\b|passw|register|login|token|secret|authme)\w*/i;

/** A command for the audit. What follows a word like `password` is left out, since the audit is logged and posted. */
export function withoutSecrets(command: string): string {
  const found = SECRET_WORD.exec(command);
  const end = found ? found.index + found[0].length : command.length;
  return end === command.length ? command : `${command.slice(0, end)} …`;
}
