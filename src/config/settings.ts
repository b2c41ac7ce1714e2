import { resolve } from 'node:path';
import { Refusal } from '../text/refusal.ts';
import { readDotEnv } from './dot-env.ts';
import { flagOf } from './flag.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Where Herald keeps what it stores. */
export interface Whereabouts {
  readonly dataDir: string;
  /** Redis or PostgreSQL. Without it, the store is SQLite in the data folder. */
  readonly databaseUrl?: string;
}

/** All but the token, which much can be done without. */
export interface PlainSettings extends Whereabouts {
  readonly channelId: string | undefined;
  readonly guildId: string | undefined;
  readonly apiUrl: string | undefined;
  readonly offline: boolean;
}

export interface Settings extends PlainSettings {
  readonly token: string;
}

/** The process's environment over `.env` in the working folder. What is blank counts as not set. */
export async function readEnvironment(own: Environment, warn: (slip: string) => void = () => {}): Promise<Environment> {
  const entries = [...Object.entries(await readDotEnv(warn)), ...Object.entries(own)];
  return Object.fromEntries(entries.flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : [])));
}

function idOf(environment: Environment, name: string, what: string): string | undefined {
  const id = environment[name];
  if (id === undefined || /^\d{1,20}$/.test(id)) return id;
  throw new Refusal(
    `${name} must be a number. In Discord, switch on Settings > Advanced > Developer Mode, then right-click the ${what} and copy its ID.`,
  );
}

export function whereaboutsOf({ DATA_DIR = 'data', DATABASE_URL: url }: Environment): Whereabouts {
  // The address is not quoted, since it may hold a password.
  if (url !== undefined && !/^(rediss?|postgres(ql)?):\/\//.test(url))
    throw new Refusal('DATABASE_URL must begin with redis:// or postgres://. Remove it to use SQLite in DATA_DIR.');
  if (url !== undefined && (!URL.canParse(url) || /^[^/]*\/\/[^@]*[/?#].*@/.test(url))) {
    throw new Refusal(
      'DATABASE_URL must be like postgres://user:password@host:5432/database. Write a /, ? or # in its password as %2F, %3F or %23.',
    );
  }
  return { dataDir: resolve(DATA_DIR), databaseUrl: url };
}

function tokenOf({ DISCORD_TOKEN }: Environment): string {
  const token = DISCORD_TOKEN?.replace(/^Bot +/i, '');
  const where = 'Copy it from the Bot page of your application at https://discord.com/developers/applications';
  if (token === undefined)
    throw new Refusal(
      `DISCORD_TOKEN is not set. ${where} and put it in .env, or let "herald setup" guide you. "herald sandbox" needs no token.`,
    );
  if (!/^[!-~]+$/.test(token))
    throw new Refusal(`DISCORD_TOKEN has a space or another character that no token has. ${where} again.`);
  return token;
}

export function plainSettingsOf(environment: Environment): PlainSettings {
  const { DISCORD_API_URL, OFFLINE = 'false' } = environment;
  if (DISCORD_API_URL !== undefined && !(/^https?:\/\//.test(DISCORD_API_URL) && URL.canParse(DISCORD_API_URL))) {
    throw new Refusal(
      'DISCORD_API_URL must be an address like http://127.0.0.1:8080/api. Remove it to talk to Discord itself.',
    );
  }
  const offline = flagOf(OFFLINE);
  if (offline === undefined) throw new Refusal(`OFFLINE must be true or false, not "${OFFLINE}".`);

  return {
    channelId: idOf(environment, 'DISCORD_CHANNEL_ID', 'channel'),
    guildId: idOf(environment, 'DISCORD_GUILD_ID', 'server'),
    ...whereaboutsOf(environment),
    apiUrl: DISCORD_API_URL?.replace(/\/+$/, ''),
    offline,
  };
}

export function settingsOf(environment: Environment): Settings {
  return { token: tokenOf(environment), ...plainSettingsOf(environment) };
}
