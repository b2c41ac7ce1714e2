// A short stay on the gateway, to look around before the bot runs.

import { ChannelType } from 'discord.js';
import type { Settings } from '../config/settings.ts';
import type { Log } from '../system/log.ts';
import { SILENT } from '../system/log.ts';
import { OutOfReach } from './application.ts';
import { logIn } from './login.ts';

const PATIENCE_MS = 20_000;

/** Logs in as the bot does, but gives up where the bot would wait for Discord. */
export async function loggingInOnce<T>(work: (log: Log, signal: AbortSignal) => Promise<T>): Promise<T> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    return await work(SILENT, signal);
  } catch (error) {
    throw signal.aborted ? new OutOfReach('its gateway does not answer') : error;
  }
}

/** The text channels that the bot can see, in the order of Discord's own list. */
export async function visibleChannels(settings: Settings): Promise<{ id: string; name: string; guild: string }[]> {
  const client = await loggingInOnce((log, signal) => logIn(settings, false, log, signal));
  const channels = [...client.guilds.cache.values()].flatMap((guild) =>
    [...guild.channels.cache.values()]
      .flatMap((each) => (each.type === ChannelType.GuildText && each.viewable ? each : []))
      .sort((a, b) => (a.parent?.rawPosition ?? -1) - (b.parent?.rawPosition ?? -1) || a.rawPosition - b.rawPosition)
      .map(({ id, name }) => ({ id, name, guild: guild.name })),
  );
  await client.destroy();
  return channels;
}
