import type { Command } from 'commander';
import { stopSignal } from './signals.ts';

const SETTINGS = `
Settings, of which the first three make a working bot:
  DISCORD_TOKEN       the bot's token
  DISCORD_CHANNEL_ID  the relay channel
  MINECRAFT_DIR       the server's folder, which holds server.properties
  DISCORD_GUILD_ID    the Discord server, if there are several and no channel
  DATA_DIR            where the database and the caches go (default: ./data)
  DATABASE_URL        redis:// or postgres:// (default: SQLite in DATA_DIR)
  CONFIG_FILE         YAML for everything else (default: ./herald.yml)
  DISCORD_API_URL     a proxy for every request to Discord
  OFFLINE             true: contact nothing but Discord and your own servers`;

export function start(program: Command): void {
  program
    .command('start')
    .description('run the bot, with settings from the environment and .env')
    .addHelpText('after', SETTINGS)
    .action(async () => {
      const { setFlagsFromString } = await import('node:v8');
      // Herald lives beside a server that wants the memory, and V8 left alone keeps tens of megabytes of garbage.
      setFlagsFromString('--semi-space-growth-factor=1');
      setFlagsFromString('--heap-growing-percent=30');
      const signal = stopSignal();
      const { ownersLaunch, runBot } = await import('./bot/run.ts');
      await runBot(await ownersLaunch(process.env), signal);
    })
    // A request that Discord never answers would keep the process alive, though everything is saved.
    .hook('postAction', () => process.exit());
}
