import type { Command } from 'commander';

const MORE = `
It checks Node.js, the settings and herald.yml, the token, the intent, each
channel's permissions, the roles, the store, the packs, the pages, and each
server's log, chat lines, RCON, version and team prefixes. The exit status is 1
if any check fails.`;

export function doctor(program: Command): void {
  program
    .command('doctor')
    .description('check the set-up, and say how to mend what is wrong')
    .addHelpText('after', MORE)
    .action(async () => {
      const { examine } = await import('./doctor/run.ts');
      if (!(await examine(process.env))) process.exitCode = 1;
    });
}
