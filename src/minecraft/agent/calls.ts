// What a bot and an agent can ask of each other.

import { z } from 'zod';
import { EVENT_TYPES } from '../../template/values.ts';

const nothing = z.object({});
const line = z.object({
  entry: z.object({ clock: z.number(), fromGame: z.boolean(), raw: z.string(), body: z.string() }),
  at: z.number(),
  place: z.string(),
});

const TO_BOT = {
  /** What the agent needs to tell public lines from private ones. `now` lets it put times on the bot's clock. */
  brief: {
    request: z.object({ names: z.array(z.string()) }),
    answer: z.object({
      now: z.number(),
      patterns: z.array(z.object({ event: z.enum([...EVENT_TYPES, 'ignore']), regex: z.string() })),
      prefixes: z.array(z.tuple([z.string(), z.string()])),
    }),
    patienceMs: 10_000,
  },
  /** Answered once the lines are stored. */
  take: { request: z.object({ lines: z.array(line) }), answer: nothing, patienceMs: 15_000 },
};

const TO_AGENT = {
  status: {
    request: nothing,
    answer: z.object({
      /** New each time the agent starts. */
      session: z.string(),
      now: z.number(),
      /** How often RCON has connected. */
      connections: z.number(),
      console: z.enum(['connected', 'away', 'gone']),
      /** Why RCON is not connected. */
      trouble: z.string().optional(),
    }),
    patienceMs: 5000,
  },
  /** It is run only in this session, and before `until` by the agent's own clock. */
  command: {
    request: z.object({ session: z.string(), until: z.number(), command: z.string(), ticket: z.string().optional() }),
    answer: z.object({ reply: z.string().optional() }),
    patienceMs: 40_000,
  },
  catchUp: { request: nothing, answer: nothing, patienceMs: 15_000 },
  about: {
    request: nothing,
    answer: z.object({ version: z.string().optional(), prefixAdvice: z.string().optional() }),
    patienceMs: 5000,
  },
  isNewToWorld: {
    request: z.object({ uuid: z.string().regex(/^[\da-f-]+$/i) }),
    answer: z.object({ isNew: z.boolean().optional() }),
    patienceMs: 2000,
  },
};

export const CALLS = { ...TO_BOT, ...TO_AGENT };

export type Call = keyof typeof CALLS;
export type Request<C extends Call> = z.infer<(typeof CALLS)[C]['request']>;
export type Answer<C extends Call> = z.infer<(typeof CALLS)[C]['answer']>;

/** `id` is the call's own, and is the same only if its entry comes again. */
export type Handlers<C extends Call> = { readonly [K in C]: (request: Request<K>, id: string) => Promise<Answer<K>> };
export type BotHandlers = Handlers<keyof typeof TO_BOT>;
export type AgentHandlers = Handlers<keyof typeof TO_AGENT>;
