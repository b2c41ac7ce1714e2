import { type Config, configPath, loadConfig } from '../../../src/config/config.ts';
import { type Environment, readEnvironment, type Settings, settingsOf } from '../../../src/config/settings.ts';
import { keepBackingUp } from '../../../src/store/backup/daily.ts';
import { describe, type Log } from '../../../src/system/log.ts';
import { aborted } from '../../../src/system/waiting.ts';
import { changesOf } from '../../../src/system/watch.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { Bot } from './bot.ts';
import { terminalLog } from './log.ts';

/** What a bot is started with: the owner's own, or the sandbox's. */
interface Launch {
  readonly settings: Settings;
  readonly log: Log;
  readonly configFile: string;
  readonly readConfig: () => Promise<Config>;
  readonly onReady?: (bot: Bot) => Promise<void>;
}

export async function ownersLaunch(own: Environment): Promise<Launch> {
  const environment = await readEnvironment(own, terminalLog().warn);
  const settings = settingsOf(environment);
  let config: Config | undefined;
  const log = terminalLog(() => [settings, config]);
  const readConfig = async (): Promise<Config> => {
    config = await loadConfig(environment, { warn: log.warn });
    return config;
  };
  return { settings, log, configFile: configPath(environment), readConfig };
}

/** Runs the bot until the signal, or until Discord refuses it for good or another Herald takes its store. */
export async function runBot(
  { settings, log, configFile, readConfig, onReady }: Launch,
  signal: AbortSignal,
): Promise<void> {
  const configChanges = await changesOf(configFile, signal);
  // A fault in one corner, such as a library's stray promise, must not end the relay.
  process.on('unhandledRejection', (error) => signal.aborted || log.warn(describe(error)));

  // A stop that cuts short the wait for the store is no failure.
  const opened = await Bot.open(settings, readConfig, log, signal).catch((error: unknown) =>
    signal.aborted ? undefined : Promise.reject(error),
  );
  if (!opened) return log.info('Stopped.');
  const bot = opened;
  const { database, lost } = bot.tenancy;

  async function serve(): Promise<void> {
    const discord = await bot.connect(signal).catch((error: unknown) => {
      throw error instanceof Refusal
        ? error
        : new Refusal(`Discord failed while Herald was starting: ${describe(error)}`);
    });
    const refused = new Promise<never>((_, reject) => discord.once('refused', reject));
    log.info(`Ready as ${discord.description}.`);
    if (bot.config.routes.length === 0)
      log.info('No chat is relayed until both DISCORD_CHANNEL_ID and MINECRAFT_DIR are set.');
    void bot.packs.fetchOfficial(log, signal);
    void keepBackingUp(database, settings.dataDir, bot.parts.log, signal);
    await onReady?.(bot);

    async function followConfig(): Promise<void> {
      for await (const _ of configChanges) {
        try {
          await bot.reload(discord, signal);
          log.info(`Reloaded ${configFile}.`);
          void bot.packs.fetchOfficial(log, signal);
        } catch (error) {
          if (!signal.aborted) bot.parts.log.warn(`${describe(error)} The config from before stays in force.`);
        }
      }
    }
    await Promise.race([refused, followConfig()]);
  }

  try {
    await bot.health.use(bot.config['health-port']);
    await Promise.race([aborted(signal), aborted(lost), serve()]);
    lost.throwIfAborted();
  } finally {
    await bot.close();
  }
  log.info('Stopped.');
}
