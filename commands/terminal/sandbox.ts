import type { Command } from 'commander';
import { InvalidArgumentError } from './commander.ts';
import { stopSignal } from './signals.ts';

const MORE = `
It runs the real bot between a pretend Discord and a pretend game server, and
prints the address of a page that shows both. It uses the formats in herald.yml,
and reloads them when you save. It never uses your token, servers or database.`;

function portNumber(given: string): number {
  if (/^\d{1,5}$/.test(given) && Number(given) <= 65535) return Number(given);
  throw new InvalidArgumentError('Give a number up to 65535.');
}

export function sandbox(program: Command): void {
  program
    .command('sandbox')
    .description('try Herald in a browser, with no token and no server')
    .option('--port <port>', "the page's port on 127.0.0.1 (default: any that is free)", portNumber)
    .addHelpText('after', MORE)
    .action(async ({ port = 0 }: { port?: number }) => {
      const signal = stopSignal();
      await (await import('./sandbox-run.ts')).runSandbox(port, signal);
    })
    .hook('postAction', () => process.exit());
}
