#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { Refusal } from '../../src/text/refusal.ts';
import { agent } from './agent.ts';
import { backup, restore } from './backup.ts';
import { convert } from './convert.ts';
import { doctor } from './doctor.ts';
import { events } from './events.ts';
import { render } from './render.ts';
import { sandbox } from './sandbox.ts';
import { setup } from './setup.ts';
import { start } from './start.ts';

// Each file declares its command and imports what it needs only when it runs, so that `--help` stays quick.
const commands: ((program: Command) => void)[] = [
  start,
  sandbox,
  setup,
  doctor,
  agent,
  backup,
  restore,
  render,
  events,
  convert,
];

const { version } = createRequire(import.meta.url)('mc-herald/package.json') as { version: string };

const program = new Command('herald')
  .description('A Discord bot for Minecraft communities: chat relay, titles and previews.')
  .version(version, '-V, --version', "print Herald's version")
  .addHelpText('after', '\nNew here? Try "herald sandbox", then "herald setup". Every command has its own --help.')
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();
for (const declare of commands) declare(program);

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(error instanceof Refusal ? `herald: ${error.message}` : error);
    // What the failed command had started, such as a connection that retries, must not keep the process alive.
    process.stderr.write('', () => process.exit(1));
  }
}
