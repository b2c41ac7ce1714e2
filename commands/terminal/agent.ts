import type { Command } from 'commander';
import { stopSignal } from './signals.ts';

const SETTINGS = `
Settings, from the environment and .env. It needs no Discord token:
  MINECRAFT_DIR    the server's folder, which holds server.properties
  AGENT_REDIS_URL  the Redis that the bot reaches too
  AGENT_SECRET     the server's agent.secret in the bot's herald.yml
  DATA_DIR         where it notes how far it has read (default: ./data)`;

export function agent(program: Command): void {
  program
    .command('agent')
    .description('link a server on this machine with a bot on another, through Redis')
    .argument('<server>', "the server's name in the bot's herald.yml")
    .addHelpText('after', SETTINGS)
    .action(async (name: string) => {
      const signal = stopSignal();
      await (await import('./agent-run.ts')).runOwnersAgent(name, signal);
    });
}
