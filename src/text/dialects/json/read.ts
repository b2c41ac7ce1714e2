import { hexByte } from '../../colors.ts';
import { namespaced, readUuid, uuidFromWords } from '../../ids.ts';
import { checkDepth, PastLimit } from '../../limits.ts';
import type { ParseOptions } from '../../options.ts';
import { Refusal } from '../../refusal.ts';
import { type Click, type Content, DECORATIONS, type Head, type Hover, type Run, type Style } from '../../run.ts';
import { append, defined, without } from '../../runs.ts';
import { type Compound, isCompound, isList, readSnbt, type Value } from '../../snbt/read.ts';
import { plainText } from '../../spell.ts';
import { toByte } from '../../tags/paint.ts';
import { gameColor } from '../minimessage/read.ts';
import { CLICK_FIELDS } from './clicks.ts';

const TARGET = String.raw`(?:@\w(?:\[.*?\])?|[\w.%{}<>-]+)`;
const COMMAND = new RegExp(
  String.raw`^\s*\/?(?:execute .{1,500}? run )?(?:minecraft:)?(?:tellraw +${TARGET}|title +${TARGET} +(?:title|subtitle|actionbar)) +(?=[[{"'“])`,
);
/** The start of something that can only be meant as a component, however it goes on. */
const PLAINLY_COMPONENT =
  /^[\s[]*(?:["'“”]{2}\s*,\s*)?\{\s*(?:["'“”](?:text|translate|extra|color|bold|italic|keybind|selector|score|type)["'“”]\s*:|(?:text|translate)\s*:\s*["'“”])/;

/** How far inside a component the reader is, and what it was asked to keep. */
interface Place {
  readonly depth: number;
  readonly itemData?: boolean;
}

const deeper = ({ depth, itemData }: Place): Place => ({ depth: depth + 1, itemData });

const textOf = (value: Value | undefined): string | undefined =>
  value === null || value === undefined || typeof value === 'object' ? undefined : String(value);
const snbtOf = (value: Value | undefined): string | undefined =>
  isCompound(value) ? JSON.stringify(value) : textOf(value);
const isOn = (value: Value | undefined): boolean => /^(?:true|1)$/i.test(textOf(value) ?? '');
const uuidOf = (value: Value | undefined): string | undefined =>
  isList(value) && value.length === 4 ? uuidFromWords(value.map(Number)) : readUuid(textOf(value));

function readShadow(value: Value | undefined): string | undefined {
  if (isList(value))
    return value.length === 4 ? `#${value.map((part) => hexByte(toByte(Number(part)))).join('')}` : undefined;
  if (!/^-?\d+$/.test(textOf(value) ?? '')) return undefined;
  const argb = (Number(value) >>> 0).toString(16).padStart(8, '0');
  return `#${argb.slice(2)}${argb.slice(0, 2)}`;
}

function readClick(event: Value | undefined): Click | undefined {
  if (!isCompound(event)) return undefined;
  const [action, field = 'value'] = CLICK_FIELDS.find(([name]) => name === event.action) ?? [];
  if (action === undefined) return undefined;
  const given = textOf(event[field] ?? event.value);
  const value = action === 'custom' || action === 'show_dialog' ? namespaced(given) : given;
  return value === undefined ? undefined : { action, value };
}

function unlessBroken<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal && !(error instanceof PastLimit)) return undefined;
    throw error;
  }
}

/** Before 1.16, a hovered item or entity was SNBT inside a component. */
const readEmbedded = (component: Value, place: Place): Value | undefined =>
  unlessBroken(() => readSnbt(plainText(readRuns(component, place))));

function readHover(event: Value | undefined, place: Place): Hover | undefined {
  if (!isCompound(event)) return undefined;
  const { action, contents, value } = event;
  if (action === 'show_text') {
    const text = contents ?? value;
    return text === undefined ? undefined : { action, runs: readRuns(text, place) };
  }
  const given = contents ?? (value === undefined ? event : readEmbedded(value, place));
  const details = isCompound(given) ? given : { id: given };
  if (action === 'show_item') {
    const id = namespaced(textOf(details.id));
    const count = Number(details.count ?? details.Count ?? 1);
    const data = place.itemData && defined({ tag: snbtOf(details.tag), components: snbtOf(details.components) });
    return id === undefined ? undefined : { action, id, count: Number.isInteger(count) ? count : 1, ...data };
  }
  const type = namespaced(textOf(details.type ?? details.id));
  const id = uuidOf(details.uuid ?? details.id);
  if (action !== 'show_entity' || type === undefined || id === undefined) return undefined;
  const isOld = contents === undefined && value !== undefined;
  const name = isOld && details.name ? (readEmbedded(details.name, place) ?? details.name) : details.name;
  return { action, type, id, ...(name !== undefined && name !== null && { name: readRuns(name, place) }) };
}

function readStyle(node: Compound, inherited: Style, place: Place): Style {
  const stated = DECORATIONS.filter((name) => textOf(node[name]) !== undefined);
  return {
    ...without(inherited, stated),
    ...Object.fromEntries(stated.filter((name) => isOn(node[name])).map((name) => [name, true])),
    ...defined({
      color: gameColor(textOf(node.color) ?? ''),
      shadow: readShadow(node.shadow_color),
      font: namespaced(textOf(node.font)),
      insertion: textOf(node.insertion),
      click: readClick(node.click_event) ?? readClick(node.clickEvent),
      hover: readHover(node.hover_event, place) ?? readHover(node.hoverEvent, place),
    }),
  };
}

function readHead({ player, hat }: Compound): Head {
  const profile = isCompound(player) ? player : { name: player };
  return defined({
    type: 'head',
    name: textOf(profile.name),
    id: uuidOf(profile.id),
    texture: namespaced(textOf(profile.texture)),
    hat: hat === undefined || isOn(hat),
  });
}

function readContent(node: Compound, place: Place): Content {
  // In a list that mixes strings and compounds, NBT wraps each string under an empty key.
  const [text, translate, selector, keybind, nbt] = [
    node.text ?? node[''],
    node.translate,
    node.selector,
    node.keybind,
    node.nbt,
  ].map(textOf);
  const sprite = namespaced(textOf(node.sprite));
  if (text !== undefined) return { text };
  if (translate !== undefined) {
    const args = isList(node.with) && node.with.length > 0 ? node.with.map((each) => readRuns(each, place)) : undefined;
    return defined({ translate, with: args, fallback: textOf(node.fallback) });
  }
  if (isCompound(node.score)) {
    return { score: { name: textOf(node.score.name) ?? '', objective: textOf(node.score.objective) ?? '' } };
  }
  if (selector !== undefined) return { selector };
  if (keybind !== undefined) return { keybind };
  if (nbt !== undefined) return { nbt };
  if (sprite !== undefined) {
    return { object: { type: 'sprite', atlas: namespaced(textOf(node.atlas)) ?? 'minecraft:blocks', sprite } };
  }
  if (node.player !== undefined) return { object: readHead(node) };
  if (isList(node.extra)) return { text: '' };
  const keys = Object.keys(node)
    .slice(0, 5)
    .map((key) => JSON.stringify(key.slice(0, 20)));
  throw new Refusal(
    `The JSON component ${keys.length > 0 ? `with ${keys.join(', ')}` : '{}'} has nothing to show. Give it a "text".`,
  );
}

/** Adds a component's runs, and returns the style that its children inherit. */
function flatten(node: Value, inherited: Style, runs: Run[], place: Place): Style {
  checkDepth(place.depth);
  if (node === null) throw new Refusal('A JSON component cannot be null. Use "" for no text.');
  if (isList(node)) {
    const style = flatten(node[0] ?? '', inherited, runs, deeper(place));
    for (const sibling of node.slice(1)) flatten(sibling, style, runs, deeper(place));
    return style;
  }
  if (!isCompound(node)) {
    append(runs, { text: String(node), ...inherited });
    return inherited;
  }
  const style = readStyle(node, inherited, deeper(place));
  append(runs, { ...readContent(node, deeper(place)), ...style });
  for (const child of isList(node.extra) ? node.extra : []) flatten(child, style, runs, deeper(place));
  return style;
}

function readRuns(component: Value, place: Place, base: Style = {}): Run[] {
  const runs: Run[] = [];
  flatten(component, base, runs, place);
  return runs;
}

/** A component in JSON or SNBT, alone or in a pasted `/tellraw` or `/title`. */
export function readJson(input: string, { base, itemData }: ParseOptions): Run[] {
  const from = COMMAND.exec(input)?.[0].length;
  return readRuns(readSnbt(input, { from, numbersAsText: true }), { depth: 0, itemData }, base);
}

/** Reads the input if it is a component. `[VIP]` and `{rank}` are valid SNBT too, but nobody means them so. */
export function readIfJson(input: string, options: ParseOptions): Run[] | undefined {
  if (PLAINLY_COMPONENT.test(input) || COMMAND.test(input)) return readJson(input, options);
  // Configs, and commands before 1.21.5, hold a component in single quotes.
  const quoted = /^\s*'(.*)'\s*$/s.exec(input)?.[1] ?? '';
  if (PLAINLY_COMPONENT.test(quoted)) return readJson(quoted.replace(/\\(['\\])/g, '$1'), options);
  return /^\s*[[{]/.test(input) && /["'“‘]/.test(input) ? unlessBroken(() => readJson(input, options)) : undefined;
}
