import type { Command } from 'commander';

const MORE = `
It checks the token, gives the invite link, lets you pick the channel and the
server's folder, offers to switch RCON on, and writes .env in this folder.
It keeps what is already set. Without a terminal it says what to set.`;

export function setup(program: Command): void {
  program
    .command('setup')
    .description('connect Herald to your Discord and your server, step by step')
    .addHelpText('after', MORE)
    .action(async () => (await import('./setup/run.ts')).setUp());
}
