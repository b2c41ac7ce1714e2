// What the token's owner needs to know before the bot runs.

import { ApplicationFlags, ChannelType, DiscordAPIError, REST, Routes } from 'discord.js';
import { z } from 'zod';
import { describe, type Log } from '../config/log.ts';
import type { Settings } from '../config/settings.ts';
import { Refusal } from '../text/refusal.ts';
import { logIn, WRONG_TOKEN } from './login.ts';

const PATIENCE_MS = 10_000;
// The second is for a bot in under 100 servers.
const MESSAGE_CONTENT = ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited;

const application = z.object({ id: z.string(), name: z.string(), flags: z.number().default(0) });

export interface Application {
  readonly id: string;
  readonly name: string;
  /** Whether the Message Content intent is switched on. */
  readonly readsMessages: boolean;
}

/** No fault of the token's. */
export class OutOfReach extends Refusal {
  constructor(why: string) {
    super(`Discord cannot be reached (${why}). Check this machine's network, and DISCORD_API_URL if it is set.`);
  }
}

/** Whose token this is. Asks once, and refuses a wrong one. */
export async function applicationOf({ token, apiUrl }: Settings): Promise<Application> {
  const rest = new REST({ ...(apiUrl && { api: apiUrl }), retries: 0, timeout: PATIENCE_MS }).setToken(token);
  try {
    const { id, name, flags } = application.parse(await rest.get(Routes.currentApplication()));
    return { id, name, readsMessages: (flags & MESSAGE_CONTENT) !== 0 };
  } catch (error) {
    if (error instanceof DiscordAPIError && error.status === 401) throw new Refusal(WRONG_TOKEN);
    throw new OutOfReach(error instanceof z.ZodError ? 'something else answers' : describe(error));
  }
}

/** Logs in as the bot does, but gives up where the bot would wait for Discord. */
export async function loggingInOnce<T>(work: (log: Log, signal: AbortSignal) => Promise<T>): Promise<T> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    return await work({ info: () => {}, warn: () => {} }, signal);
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
