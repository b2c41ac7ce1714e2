import type { Log } from '../../../src/config/log.ts';

/** Writes to standard error, with the time. None of the secrets gets through, whoever's message it is. */
export function terminalLog(secrets: readonly string[]): Log {
  const write = (level: string, message: string): void => {
    const safe = secrets.reduce((text, secret) => text.replaceAll(secret, '[secret]'), message);
    process.stderr.write(`${new Date().toISOString().slice(0, 19)}Z ${level} ${safe}\n`);
  };
  return { info: (message) => write('info', message), warn: (message) => write('warn', message) };
}
