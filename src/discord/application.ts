import { ApplicationFlags, DiscordAPIError, REST, Routes } from 'discord.js';
import { z } from 'zod';
import type { Settings } from '../config/settings.ts';
import { describe } from '../system/log.ts';
import { Refusal } from '../text/refusal.ts';

const PORTAL = 'the Bot page of your application at https://discord.com/developers/applications';
export const WRONG_TOKEN = `Discord refused DISCORD_TOKEN. Reset the token on ${PORTAL}, and put the new one in .env.`;
export const NO_INTENT = `The Message Content intent is switched off, so Herald cannot read the relay channel. Switch it on, under Privileged Gateway Intents on ${PORTAL}.`;

const PATIENCE_MS = 10_000;
// The second of each is for a bot in under 100 servers.
const MESSAGE_CONTENT = ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited;
const SERVER_MEMBERS = ApplicationFlags.GatewayGuildMembers | ApplicationFlags.GatewayGuildMembersLimited;

const application = z.object({ id: z.string(), name: z.string(), flags: z.number().default(0) });

export interface Application {
  readonly id: string;
  readonly name: string;
  /** Whether the Message Content intent is switched on. */
  readonly readsMessages: boolean;
  /** Whether the Server Members intent is. */
  readonly hearsMembers: boolean;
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
    return { id, name, readsMessages: (flags & MESSAGE_CONTENT) !== 0, hearsMembers: (flags & SERVER_MEMBERS) !== 0 };
  } catch (error) {
    if (error instanceof DiscordAPIError && error.status === 401) throw new Refusal(WRONG_TOKEN);
    throw new OutOfReach(error instanceof z.ZodError ? 'something else answers' : describe(error));
  }
}
