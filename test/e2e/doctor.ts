import { format, stripVTControlCharacters } from 'node:util';
import { vi } from 'vitest';
import { examine } from '../../commands/terminal/doctor/run.ts';

/** As `runIn(world, 'doctor')`, without the second that a new process takes to load discord.js. */
export async function doctorHere({ home, env }) {
  const [before, log] = [process.cwd(), vi.spyOn(console, 'log').mockImplementation(() => {})];
  process.chdir(home);
  try {
    const status = (await examine({ OFFLINE: 'true', ...env })) ? 0 : 1;
    return { status, said: stripVTControlCharacters(log.mock.calls.map((call) => format(...call)).join('\n')) };
  } finally {
    process.chdir(before);
    log.mockRestore();
  }
}
