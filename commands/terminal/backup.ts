import type { Command } from 'commander';

const ABOUT_BACKUP = `
It holds the whole store, and the images, scripts and pages in DATA_DIR. The bot
may be running. herald.yml and .env are not in it.`;

const ABOUT_RESTORE = `
Stop the bot first. It changes everything or nothing, and backs up what it
replaces. To move to another store, make a backup, set DATABASE_URL, and restore.`;

export function backup(program: Command): void {
  program
    .command('backup')
    .description('write all that Herald has stored to one file')
    .argument('<file>', 'the file to write, like herald-backup.gz')
    .addHelpText('after', ABOUT_BACKUP)
    .action(async (path: string) => (await import('./backup-run.ts')).runBackup(path));
}

export function restore(program: Command): void {
  program
    .command('restore')
    .description('replace all that Herald has stored with a backup')
    .argument('<file>', 'a file from "herald backup", or from backups/ in DATA_DIR')
    .addHelpText('after', ABOUT_RESTORE)
    .action(async (path: string) => (await import('./backup-run.ts')).runRestore(path));
}
