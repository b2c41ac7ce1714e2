import { styleText } from 'node:util';
import type { Log } from '../../../src/system/log.ts';
import { censored } from './censor.ts';

type Level = keyof Log;

const COLORS = { info: 'cyan', warn: 'yellow' } as const;

function forPeople(level: Level, message: string, time: Date): string {
  // A name or a server's reply must not be able to steer the terminal, or pass for a line of its own.
  const shown = message.replace(/(?!\n)\p{Cc}/gu, ' ').replaceAll('\n', '\n    ');
  const paint = (color: Parameters<typeof styleText>[0], text: string): string =>
    process.stderr.hasColors?.() ? styleText(color, text, { validateStream: false }) : text;
  // Sweden writes times as ISO does, and this gives them in the local zone.
  return `${paint('dim', time.toLocaleString('sv'))} ${paint(COLORS[level], level)} ${shown}`;
}

function forMachines(level: Level, msg: string, time: Date): string {
  return JSON.stringify({ time, level, msg });
}

function ignore(): void {}

/** Writes to standard error: lines for people on a terminal, and JSON anywhere else. See `censored` for `setup`. */
export function terminalLog(setup?: () => unknown): Log {
  const { stderr } = process;
  const lineOf = stderr.isTTY ? forPeople : forMachines;
  // A log on a full disk, or one that nobody reads any more, must not end the relay.
  stderr.off('error', ignore).on('error', ignore);
  const write = (level: Level, message: string): void => {
    stderr.write(`${lineOf(level, censored(message, setup?.()), new Date())}\n`);
  };
  return { info: (message) => write('info', message), warn: (message) => write('warn', message) };
}
