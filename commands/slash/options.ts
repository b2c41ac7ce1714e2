import {
  type APIApplicationCommandOptionChoice,
  type ChatInputCommandInteraction,
  GuildMember,
  ApplicationCommandOptionType as Type,
  type User,
} from 'discord.js';
import { endOf } from '../../src/config/duration.ts';
import type { Upload } from '../../src/discord/uploads.ts';
import { didYouMean } from '../../src/text/hint.ts';
import { Refusal } from '../../src/text/refusal.ts';
import type { Context, Member } from './declaration.ts';

type Suggest = (typed: string, context: Context) => Promise<APIApplicationCommandOptionChoice<string>[]>;

/** What an option reads its value from. */
export interface Given {
  readonly options: ChatInputCommandInteraction['options'];
  upload(attachment: { name: string; url: string; size: number }): Upload;
}

export interface Option<T> {
  /** As Discord's API takes it, less the name. */
  readonly json: {
    readonly type: Type;
    readonly description: string;
    readonly required: boolean;
    readonly choices?: readonly { readonly value: string }[];
  };
  readonly suggest?: Suggest;
  read(name: string, given: Given): T;
}

interface Common<Required extends boolean> {
  readonly description: string;
  readonly required?: Required;
}

type Declared<T, Required extends boolean> = Option<NoInfer<Required> extends true ? T : T | undefined>;

function option<T, R extends boolean>(
  { description, required }: Common<R>,
  json: { type: Type } & Record<string, unknown>,
  read: (name: string, given: Given) => T | null | undefined,
): Declared<T, R> {
  return {
    json: { ...json, description, required: required ?? false },
    read(name, given) {
      const value = read(name, given) ?? undefined;
      if (required && value === undefined) throw new Refusal(`This command needs its ${name} option.`);
      return value as T;
    },
  } as Declared<T, R>;
}

/** For `suggest`: the names that have what was typed in them. Discord takes none of over 100 characters. */
export function namesLike(typed: string, names: Iterable<string>): { name: string; value: string }[] {
  const wanted = typed.trim().toLowerCase();
  return [...names]
    .filter((name) => name.length <= 100 && name.toLowerCase().includes(wanted))
    .map((name) => ({ name, value: name }));
}

export function text<R extends boolean = false>({
  suggest,
  maxLength,
  ...common
}: Common<R> & { suggest?: Suggest; maxLength?: number }): Declared<string, R> {
  const json = { type: Type.String, max_length: maxLength, autocomplete: suggest ? true : undefined };
  return { ...option(common, json, (name, { options }) => options.getString(name)), suggest };
}

export function choice<const T extends string, R extends boolean = false>({
  of,
  ...common
}: Common<R> & { of: readonly T[] }): Declared<T, R> {
  const choices = of.map((value) => ({ name: value, value }));
  return option(common, { type: Type.String, choices }, (name, { options }) => {
    const given = options.getString(name);
    const known = of.find((value) => value === given);
    if (given !== null && known === undefined)
      throw new Refusal(`"${given}" is not a known ${name}.${didYouMean(given, of)}`);
    return known;
  });
}

function inRange(name: string, given: number | null, min: number, max: number): number | null {
  if (given !== null && (given < min || given > max)) throw new Refusal(`The ${name} must be from ${min} to ${max}.`);
  return given;
}

export function integer<R extends boolean = false>({
  min,
  max,
  ...common
}: Common<R> & { min: number; max: number }): Declared<number, R> {
  return option(common, { type: Type.Integer, min_value: min, max_value: max }, (name, { options }) =>
    inRange(name, options.getInteger(name), min, max),
  );
}

export function number<R extends boolean = false>({
  min,
  max,
  whole,
  ...common
}: Common<R> & { min: number; max: number; whole: boolean }): Declared<number, R> {
  if (whole) return integer({ ...common, min: Math.ceil(min), max: Math.floor(max) });
  return option(common, { type: Type.Number, min_value: min, max_value: max }, (name, { options }) =>
    inRange(name, options.getNumber(name), min, max),
  );
}

export function flag<R extends boolean = false>(common: Common<R>): Declared<boolean, R> {
  return option(common, { type: Type.Boolean }, (name, { options }) => options.getBoolean(name));
}

export function memberOf(user: User, inGuild: GuildMember | { roles: string[] } | null): Member {
  if (inGuild instanceof GuildMember)
    return { id: user.id, name: inGuild.displayName, roles: [...inGuild.roles.cache.keys()] };
  return { id: user.id, name: user.displayName, roles: inGuild?.roles };
}

/** Gives the role's id. */
export function role<R extends boolean = false>(common: Common<R>): Declared<string, R> {
  return option(common, { type: Type.Role }, (name, { options }) => options.getRole(name)?.id);
}

export function memberOrRole<R extends boolean = false>(
  common: Common<R>,
): Declared<{ id: string; isRole: boolean }, R> {
  return option(common, { type: Type.Mentionable }, (name, { options }) => {
    const given = options.get(name);
    return given && { id: String(given.value), isRole: Boolean(given.role) };
  });
}

/** Gives the time at which it is over. */
export function duration<R extends boolean = false>(common: Common<R>): Declared<number, R> {
  return option(common, { type: Type.String }, (name, { options }) => {
    const given = options.getString(name);
    return given === null ? undefined : endOf(given);
  });
}

export function member<R extends boolean = false>(common: Common<R>): Declared<Member, R> {
  return option(common, { type: Type.User }, (name, { options }) => {
    const user = options.getUser(name);
    const inGuild = options.getMember(name);
    return user && memberOf(user, inGuild);
  });
}

export function file<R extends boolean = false>(common: Common<R>): Declared<Upload, R> {
  return option(common, { type: Type.Attachment }, (name, given) => {
    const attachment = given.options.getAttachment(name);
    return attachment && given.upload(attachment);
  });
}
