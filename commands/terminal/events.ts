import type { Command } from 'commander';

export function events(program: Command): void {
  program
    .command('events')
    .description("print what a server's log would relay, one JSON line an event")
    .argument('<log file>', 'a .log or a .log.gz; - reads standard input')
    .action(async (path: string) => (await import('./events-run.ts')).printEvents(path));
}
