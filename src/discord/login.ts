import { once } from 'node:events';
import {
  ApplicationFlags,
  Client,
  DiscordAPIError,
  Events,
  GatewayIntentBits as Intent,
  Options,
  Partials,
  REST,
  Routes,
} from 'discord.js';
import { z } from 'zod';
import { describe, type Log, Trouble } from '../config/log.ts';
import type { Settings } from '../config/settings.ts';
import { sleep } from '../config/waiting.ts';
import { Refusal } from '../text/refusal.ts';

const PORTAL = 'the Bot page of your application at https://discord.com/developers/applications';
export const WRONG_TOKEN = `Discord refused DISCORD_TOKEN. Reset the token on ${PORTAL}, and put the new one in .env.`;
export const NO_INTENT = `The Message Content intent is switched off, so Herald cannot read the relay channel. Switch it on, under Privileged Gateway Intents on ${PORTAL}.`;

const LAST_RETRY_MS = 30_000;

/** Herald works without the Server Members intent, and asking for one that is switched off ends the login. */
async function mayHearMembers({ token, apiUrl }: Settings): Promise<boolean> {
  const rest = new REST({ ...(apiUrl && { api: apiUrl }), retries: 0 }).setToken(token);
  const application = z
    .object({ flags: z.number() })
    .safeParse(await rest.get(Routes.currentApplication()).catch(() => undefined));
  return (
    ((application.data?.flags ?? 0) &
      (ApplicationFlags.GatewayGuildMembers | ApplicationFlags.GatewayGuildMembersLimited)) !==
    0
  );
}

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
    // A client whose login has failed cannot be used again.
    const client = newClient(settings, readsMessages, await mayHearMembers(settings));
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
