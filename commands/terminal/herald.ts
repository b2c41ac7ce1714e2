#!/usr/bin/env node
import { createRequire } from 'node:module';
import type * as Commander from 'commander';
import { Refusal } from '../../src/text/refusal.ts';
import { Command, CommanderError } from './commander.ts';

// Each file declares its command and imports what it needs only when it runs, so that `--help` stays quick.
const commands = new Map<string, () => Promise<(program: Commander.Command) => void>>([
  ['start', async () => (await import('./start.ts')).start],
  ['sandbox', async () => (await import('./sandbox.ts')).sandbox],
  ['setup', async () => (await import('./setup.ts')).setup],
  ['doctor', async () => (await import('./doctor.ts')).doctor],
  ['agent', async () => (await import('./agent.ts')).agent],
  ['backup', async () => (await import('./backup.ts')).backup],
  ['restore', async () => (await import('./backup.ts')).restore],
  ['render', async () => (await import('./render.ts')).render],
  ['events', async () => (await import('./events.ts')).events],
  ['convert', async () => (await import('./convert.ts')).convert],
]);

const { version } = createRequire(import.meta.url)('mc-herald/package.json') as { version: string };

const program = new Command('herald')
  .description('A Discord bot for Minecraft communities: chat relay, titles and previews.')
  .version(version, '-V, --version', "print Herald's version")
  .addHelpText('after', '\nNew here? Try "herald sandbox", then "herald setup". Every command has its own --help.')
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();
// Loading modules is most of a quick command's time, so one that is named is the only one declared.
const named = commands.get(process.argv[2] ?? '');
for (const load of named ? [named] : commands.values()) (await load())(program);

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
