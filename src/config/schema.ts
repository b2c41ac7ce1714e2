// The shape of herald.yml. The descriptions end up in herald.schema.json, where editors show them.

import { z } from 'zod';
import { EVENT_TYPES } from '../template/values.ts';
import { duration } from './duration.ts';
import { formatsSchema, discordId as id, placeholdersSchema, words } from './format-schema.ts';
import { PRESETS } from './patterns.ts';
import { remoteShape } from './remote.ts';
import { replacementsShape } from './replacements.ts';
import { routinesShape } from './routine-schema.ts';
import { skinsConfig } from './skins.ts';
import { showingSchema, titlesSchema } from './titles.ts';

export const STYLES = ['embed', 'webhook', 'ansi', 'image'] as const;

const language = z.string().regex(/^[\w-]{2,32}$/, 'write a language like en_GB or pt.');
const listOf = <T extends z.ZodType>(item: T): z.ZodDefault<z.ZodArray<T>> => z.array(item).default([]);

const lineShape = {
  presets: listOf(z.enum(Object.keys(PRESETS) as (keyof typeof PRESETS)[])).describe(
    'Ready-made patterns for chat plugins.',
  ),
  patterns: listOf(
    z.strictObject({
      event: z.enum([...EVENT_TYPES, 'ignore']).default('chat'),
      template: z.string().optional().describe('The line after its header, like "[{rank}] {player}: {message}".'),
      regex: z
        .string()
        .optional()
        .describe('Matches the whole line after its header, with groups named player and message.'),
    }),
  ).describe("Your own patterns, for log lines that are not the game's."),
};

export const SERVER_NAME = /^[\p{L}\p{N}_ .-]{1,32}$/u;

const server = z.strictObject({
  dir: z.string().optional().describe("The server's folder. Default: MINECRAFT_DIR."),
  ...remoteShape,
  encoding: z.string().optional().describe("The log's encoding, like euc-kr, if it is not detected."),
  version: words.optional().describe('The game version, if neither the log nor the server list tells it.'),
  rcon: z
    .strictObject({
      host: z.string().optional(),
      port: z.int().min(1).max(65535).optional(),
      password: words.optional().describe('Write ${NAME} to read it from the environment.'),
    })
    .prefault({})
    .describe("Overrides what server.properties says. For a panel's server, switches RCON on."),
  titles: showingSchema.optional().describe('Overrides titles for this server.'),
  ...lineShape,
});

const SELECTOR_KEY =
  'tag|team|name|gamemode|level|scores|advancements|predicate|nbt|distance|d?[xyz]|[xy]_rotation|limit|sort|m|l|lm|r|rm|c|score_\\w+';
const SELECTOR_RULE = ` *(?:${SELECTOR_KEY}) *=(?:\\{[^§\\n]*\\}|[^,{§\\n]*)`;
const SELECTOR = new RegExp(`^(?=.{2,200}$)@[apr](?:\\[${SELECTOR_RULE}(?:,${SELECTOR_RULE})*\\])?$`);

const route = z.strictObject({
  server: words.optional().describe('A name under servers. Default: every server.'),
  channel: id.optional().describe('A channel or a thread. Default: DISCORD_CHANNEL_ID.'),
  direction: z.enum(['both', 'to-discord', 'to-game']).default('both'),
  events: z
    .array(z.enum(EVENT_TYPES))
    .default([...EVENT_TYPES])
    .describe('What goes to Discord.'),
  style: z.enum(STYLES).default('embed'),
  target: z
    .string()
    .regex(SELECTOR, 'write a selector like @a or @a[tag=staff]. Check how its keys are spelt.')
    .default('@a')
    .describe('Who sees the channel in the game.'),
  language: language.optional().describe('For translations in this channel and on this server. Default: language.'),
  topic: z.boolean().default(false).describe("Show who is online in the channel's topic. Needs Manage Channels."),
});

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const relay = z.strictObject({
  'typed-formatting': z
    .union([z.enum(['auto']), z.boolean()])
    .default('auto')
    .describe('Whether &-codes and tags that players type count. auto: only when a message plainly uses them.'),
  pings: z.boolean().default(true).describe('Whether @name in the game pings that member.'),
  bots: listOf(id).describe('The bots and webhooks whose messages and embeds go to the game.'),
  'between-servers': z.boolean().default(false).describe('Show chat on the other servers too.'),
  items: z.boolean().default(true).describe('Whether [item] and [inv] in the game attach pictures to the message.'),
  presence: z.boolean().default(true).describe("Show how many are online in the bot's status."),
  'max-lines': z
    .int()
    .min(1)
    .max(100)
    .default(10)
    .describe('The most lines of one Discord message to show in the game.'),
  'max-age': z
    .strictObject({ discord: duration.prefault('1h'), game: duration.prefault('2m') })
    .prefault({})
    .describe('Chat that has waited longer on its way there is replaced by a count.'),
  'time-zone': z
    .string()
    .refine(isTimeZone, 'write a time zone like Europe/Berlin.')
    .default('UTC')
    .describe("For Discord's timestamps in the game."),
});

export const configSchema = z.strictObject({
  'staff-roles': listOf(id).describe('Roles that count as staff, besides members with Manage Server.'),
  hide: listOf(words).describe('Players, by name or UUID, of whom nothing is relayed, listed or counted.'),
  servers: z.record(z.string().regex(SERVER_NAME, 'name a server in up to 32 letters and digits.'), server).default({}),
  routes: z
    .array(route)
    .optional()
    .describe('Which server is relayed to which channel. Default: all of them to DISCORD_CHANNEL_ID.'),
  relay: relay.prefault({}),
  titles: titlesSchema.prefault({}),
  'linked-role': id.optional().describe('A role for members who have linked a Minecraft account. Needs Manage Roles.'),
  'audit-channel': id.optional().describe('Where changes to titles and what staff do are posted.'),
  run: z
    .strictObject({
      roles: listOf(id).describe('Roles that may use /staff run, besides administrators. They count as staff.'),
      allow: listOf(z.string()).describe('If any are given, only commands that start with these words.'),
      deny: z.array(z.string()).default(['op', 'deop', 'stop']).describe('Never commands that start with these words.'),
    })
    .prefault({}),
  ...lineShape,
  formats: formatsSchema.prefault({}),
  placeholders: placeholdersSchema.default({}),
  ...replacementsShape,
  ...routinesShape,
  language: language.default('en_US').describe("For translations, where the reader's language is unknown or has none."),
  packs: listOf(z.string()).describe('Resource packs for previews: folders, zips or a client jar. Later ones win.'),
  'official-assets': z
    .boolean()
    .default(true)
    .describe("Fetch the game's own font, language file and textures from Mojang, once."),
  skins: skinsConfig,
  'health-port': z.int().min(1).max(65535).optional().describe('Serve /health and /metrics on this port of 127.0.0.1.'),
  'image-hosts': z
    .array(z.string().regex(/^[\w.-]+(:\d+)?$/, 'write only the name of a host, like i.imgur.com.'))
    .default(['cdn.discordapp.com', 'media.discordapp.net', 'textures.minecraft.net'])
    .describe('The hosts that image scripts may fetch pictures from, over https.'),
});

export type ConfigFile = z.output<typeof configSchema>;

export function jsonSchema(): object {
  return z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7', reused: 'ref' });
}
