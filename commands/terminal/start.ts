import type { Command } from 'commander';

export function start(program: Command): void {
  program
    .command('start')
    .description('run the bot, with settings from the environment and .env')
    .action(async () => {
      const stopping = new AbortController();
      for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopping.abort());
      const { runBot } = await import('./bot/run.ts');
      await runBot(process.env, stopping.signal);
    })
    // A request that Discord never answers would keep the process alive, though everything is saved.
    .hook('postAction', () => process.exit());
}
