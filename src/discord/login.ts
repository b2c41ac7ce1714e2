import { once } from 'node:events';
import { Client, DiscordAPIError, Events, GatewayIntentBits as Intent, Options, Partials } from 'discord.js';
import type { Settings } from '../config/settings.ts';
import { describe, type Log, Trouble } from '../system/log.ts';
import { sleep } from '../system/waiting.ts';
import { Refusal } from '../text/refusal.ts';
import { applicationOf, NO_INTENT, WRONG_TOKEN } from './application.ts';

const LAST_RETRY_MS = 30_000;

function newClient({ apiUrl }: Settings, readsMessages: boolean, hearsMembers: boolean): Client {
  return new Client({
    intents: [
      Intent.Guilds,
      Intent.GuildExpressions,
      ...(hearsMembers ? [Intent.GuildMembers] : []),
      ...(readsMessages ? [Intent.GuildMessages, Intent.MessageContent] : []),
    ],
    // Without these, changes to what is not in the cache would not be seen.
    partials: [Partials.Message, Partials.GuildMember],
    allowedMentions: { parse: [] },
    rest: apiUrl === undefined ? {} : { api: apiUrl },
    makeCache: Options.cacheWithLimits({
      ...Options.DefaultMakeCacheSettings,
      MessageManager: 25,
      GuildMemberManager: { maxSize: 2000, keepOverLimit: ({ id, client }) => id === client.user.id },
      UserManager: { maxSize: 2000, keepOverLimit: ({ id, client }) => id === client.user.id },
    }),
  });
}

function refusalOf(error: unknown): Refusal | undefined {
  const message = error instanceof Error ? error.message : '';
  if (/disallowed intents/i.test(message)) return new Refusal(NO_INTENT);
  const isUnauthorized = error instanceof DiscordAPIError && error.status === 401;
  return isUnauthorized || /invalid token|authentication failed/i.test(message) ? new Refusal(WRONG_TOKEN) : undefined;
}

/** A client that is ready. Discord being out of reach is waited out; a wrong token or intent is refused. */
export async function logIn(
  settings: Settings,
  readsMessages: boolean,
  log: Log,
  signal: AbortSignal,
): Promise<Client<true>> {
  const trouble = new Trouble(log);
  for (let delay = 500; ; delay = Math.min(delay * 2, LAST_RETRY_MS)) {
    signal.throwIfAborted();
    // Herald works without the Server Members intent, and asking for one that is switched off ends the login.
    const application = await applicationOf(settings).catch(() => undefined);
    // A client whose login has failed cannot be used again.
    const client = newClient(settings, readsMessages, application?.hearsMembers ?? false);
    try {
      const [[ready]] = await Promise.all([once(client, Events.ClientReady, { signal }), client.login(settings.token)]);
      return ready;
    } catch (error) {
      await client.destroy();
      const refusal = refusalOf(error);
      if (refusal) throw refusal;
      if (!signal.aborted) trouble.report(`Waiting for Discord, which cannot be reached: ${describe(error)}`);
      await sleep(delay, signal);
    }
  }
}
