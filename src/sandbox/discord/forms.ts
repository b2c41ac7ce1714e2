// What Discord's own app does between a member's fingers and the interaction: it sends only what was declared.
import { ComponentType, ApplicationCommandOptionType as OptionType } from 'discord.js';
import { Refusal } from '../../text/refusal.ts';
import { type Declaration, isBranch } from './declarations.ts';
import type { Guild } from './guild.ts';
import type { History, Upload } from './history.ts';
import { lengthOf, type Modal, type Row } from './limits.ts';
import * as wire from './wire.ts';

/** A member, role or channel is given as itself or its id, and a file as its name and bytes. */
type OptionValue = string | number | boolean | { readonly id: string } | Upload;
export type OptionValues = Readonly<Record<string, OptionValue>>;

function impossible(reason: string): never {
  throw new Refusal(`Discord would not send this: ${reason}.`);
}

const TYPES: Partial<Record<number, (value: OptionValue) => boolean>> = {
  [OptionType.String]: (value) => typeof value === 'string' && value !== '',
  [OptionType.Integer]: Number.isInteger,
  [OptionType.Number]: Number.isFinite,
  [OptionType.Boolean]: (value) => typeof value === 'boolean',
  [OptionType.Attachment]: (value) => typeof value === 'object' && 'bytes' in value,
};

function accepts(option: Declaration, value: OptionValue): boolean {
  const { min_value = -Infinity, max_value = Infinity, min_length = 0, max_length = 6000 } = option;
  if (TYPES[option.type]?.(value) === false) return false;
  if (option.choices?.length) return option.choices.some((choice) => choice.value === value);
  if (typeof value === 'string') return lengthOf(value) >= min_length && lengthOf(value) <= max_length;
  return typeof value !== 'number' || (value >= min_value && value <= max_value);
}

/** `focused` names the option being typed, which makes this an autocomplete: unfinished, so unchecked. */
export function commandData(
  guild: Guild,
  history: History,
  path: string,
  values: OptionValues,
  focused?: string,
): object {
  const [name, ...branches] = path.replace(/^\//, '').split(' ');
  const command = guild.commands.find((it) => it.name === name) ?? impossible(`there is no /${name}`);
  const files: Record<string, object> = {};

  const sendable = (value: OptionValue): string | number | boolean => {
    if (typeof value !== 'object') return value;
    if (!('bytes' in value)) return value.id;
    const file = history.attach(value);
    files[file.id] = wire.attachment(file);
    return file.id;
  };

  const fill = ({ options = [] }: Declaration, [branch, ...rest]: string[]): object[] => {
    if (branch || options.some(isBranch)) {
      const next = options.find((it) => isBranch(it) && it.name === branch) ?? impossible(`there is no /${path}`);
      return [{ type: next.type, name: next.name, options: fill(next, rest) }];
    }
    const missing = options.find((it) => it.required && !Object.hasOwn(values, it.name));
    if (missing && !focused) impossible(`/${path} needs ${missing.name}`);
    return Object.entries(values).map(([name, value]) => {
      const option = options.find((it) => it.name === name) ?? impossible(`/${path} has no option ${name}`);
      if (name === focused && !option.autocomplete) impossible(`${name} has no autocomplete`);
      if (name === focused) return { type: option.type, name, value: String(value), focused: true };
      if (!accepts(option, value)) impossible(`${name} does not take that value`);
      return { type: option.type, name, value: sendable(value) };
    });
  };

  const options = fill(command, branches);
  const resolved = { ...resolve(guild, Object.values(values)), attachments: files };
  return { id: command.id, name, type: command.type, guild_id: guild.id, options, resolved };
}

function resolve(guild: Guild, values: readonly OptionValue[]): object {
  const ids = values.map((value) => (typeof value === 'object' && 'id' in value ? value.id : value));
  const byId = <T extends { id: string }>(all: readonly T[], shape: (it: T) => object): object =>
    Object.fromEntries(all.filter(({ id }) => ids.includes(id)).map((it) => [it.id, shape(it)]));
  return {
    users: byId(guild.members, wire.user),
    members: byId(guild.members, wire.member),
    roles: byId(guild.roles, (it) => wire.role(guild, it)),
    channels: byId(guild.channels, (it) => wire.channel(guild, it)),
  };
}

const usable = (rows: readonly Row[]): Row['components'] =>
  rows.flatMap((row) => row.components).filter((it) => it.custom_id && !it.disabled);

export function buttonData(rows: readonly Row[], named: string): object {
  const button = usable(rows).find(
    (it) => it.type === ComponentType.Button && [it.label, it.custom_id].includes(named),
  );
  return { component_type: ComponentType.Button, custom_id: button?.custom_id ?? impossible(`no button is ${named}`) };
}

export function selectData(rows: readonly Row[], values: readonly string[], customId?: string): object {
  const select = usable(rows).find(
    (it) =>
      it.type === ComponentType.StringSelect &&
      it.custom_id === (customId ?? it.custom_id) &&
      values.every((value) => it.options.some((option) => option.value === value)),
  );
  const custom_id = select?.custom_id ?? impossible(`no menu offers ${values.join(', ')}`);
  return { component_type: ComponentType.StringSelect, custom_id, values };
}

/** Fields are named by custom id or label. One that is left out keeps what the modal showed. */
export function modalData(
  modal: Modal | undefined,
  values: Readonly<Record<string, string | readonly string[]>>,
): object {
  if (!modal) impossible('the answer is not a modal');
  const unused = new Map(Object.entries(values));
  const components = modal.components.map((part) => {
    if (part.type === ComponentType.TextDisplay) return { type: part.type };
    const [field, label] =
      part.type === ComponentType.Label ? [part.component, part.label] : [part.components[0], part.components[0].label];
    const name = unused.has(label) ? label : field.custom_id;
    const given = unused.get(name);
    unused.delete(name);

    const entry =
      field.type === ComponentType.TextInput
        ? { value: String(given ?? field.value ?? '') }
        : { values: [given ?? field.options.filter((it) => it.default).map((it) => it.value)].flat() };
    if (field.required !== false && !(entry.value ?? entry.values).length) impossible(`${label} is required`);
    if (lengthOf(entry.value) > Number(field.max_length ?? 4000)) impossible(`${label} is too long`);
    const filled = { type: field.type, custom_id: field.custom_id, ...entry };
    return part.type === ComponentType.Label
      ? { type: part.type, component: filled }
      : { type: part.type, components: [filled] };
  });
  if (unused.size > 0) impossible(`the modal has no field ${[...unused.keys()].join(', ')}`);
  return { custom_id: modal.custom_id, components };
}
