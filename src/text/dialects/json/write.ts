import { nameOfColor } from '../../colors.ts';
import { shortKey, uuidToWords } from '../../ids.ts';
import { isSpan, type Nested, nest } from '../../nest.ts';
import type { FormatOptions } from '../../options.ts';
import type { Click, Head, Hover, Run, Sprite, Style } from '../../run.ts';
import { STYLE_KEYS, type StyleKey } from '../../runs.ts';
import type { Compound, Value } from '../../snbt/read.ts';
import { writeSnbt } from '../../snbt/write.ts';
import { CLICK_FIELDS } from './clicks.ts';
import { fitTo, type Target, targetOf } from './versions.ts';

type Component = string | Compound;

/** Events outermost: they are the longest to write. */
const KEYS = STYLE_KEYS.toReversed();

function clickFields({ action, value }: Click, target: Target): Compound {
  const field = CLICK_FIELDS.find(([name]) => name === action)?.[1] ?? 'value';
  return {
    ...(target.oldEvents && { clickEvent: { action, value } }),
    ...(target.newEvents && { click_event: { action, [field]: field === 'page' ? Number(value) : value } }),
  };
}

/** A hover in its three spellings: from 1.21.5, from 1.16, and before. */
function hoverSpellings(hover: Hover, target: Target): [inline: Compound, contents: Value, value: Value] {
  if (hover.action === 'show_text') {
    const text = toComponent(hover.runs, target);
    return [{ value: text }, text, text];
  }
  if (hover.action === 'show_item') {
    const item = { id: hover.id, ...(hover.count !== 1 && { count: hover.count }) };
    return [item, item, `{id:"${hover.id}",Count:${hover.count}b}`];
  }
  const { type, id } = hover;
  const name = hover.name && toComponent(hover.name, target);
  return [{ id: type, uuid: id, name }, { type, id, name }, writeSnbt({ type, id, name: JSON.stringify(name) })];
}

function hoverFields(hover: Hover, target: Target): Compound {
  const { action } = hover;
  const [inline, contents, value] = hoverSpellings(hover, target);
  return {
    ...(target.oldEvents && { hoverEvent: target.has('1.16') ? { action, contents } : { action, value } }),
    ...(target.newEvents && { hover_event: { action, ...inline } }),
  };
}

function styleFields(key: StyleKey, style: Style, target: Target): Compound {
  const { color = '', shadow = '', font = '', click, hover } = style;
  switch (key) {
    case 'color':
      return { color: nameOfColor(color) ?? color };
    case 'shadow':
      return { shadow_color: Number.parseInt(shadow.slice(7) + shadow.slice(1, 7), 16) | 0 };
    case 'font':
      return { font: shortKey(font) };
    case 'click':
      return click ? clickFields(click, target) : {};
    case 'hover':
      return hover ? hoverFields(hover, target) : {};
    default:
      return { [key]: style[key] ?? false };
  }
}

function objectFields(object: Sprite | Head): Compound {
  if (object.type === 'sprite') {
    return {
      object: 'atlas',
      atlas: object.atlas === 'minecraft:blocks' ? undefined : object.atlas,
      sprite: object.sprite,
    };
  }
  const { name, id, texture, hat } = object;
  const player = name !== undefined && !id && !texture ? name : { name, id: id && uuidToWords(id), texture };
  return { object: 'player', player, ...(!hat && { hat }) };
}

function writeContent(run: Run, target: Target): Component {
  if ('text' in run) return run.text;
  if ('object' in run) return objectFields(run.object);
  if ('keybind' in run) return { keybind: run.keybind };
  if ('selector' in run) return { selector: run.selector };
  if ('score' in run) return { score: run.score };
  if ('nbt' in run) return { nbt: run.nbt, entity: '@s' };
  const args = run.with?.length ? run.with.map((each) => toComponent(each, target)) : undefined;
  return { translate: run.translate, fallback: run.fallback, with: args };
}

const asCompound = (component: Component): Compound =>
  typeof component === 'string' ? { text: component } : component;

/** The first of several components is the parent of the rest, so it must be bare text. */
const underText = (parts: readonly Component[]): Component[] =>
  typeof parts[0] === 'string' ? [...parts] : ['', ...parts];

function writeNode(node: Nested<Run>, target: Target): Component {
  if (!isSpan(node)) return writeContent(node, target);
  const parts = node.children.map((child) => writeNode(child, target));
  const [first = '', ...extra] = parts.length === 1 ? parts : underText(parts);
  return { ...asCompound(first), ...styleFields(node.key, node.style, target), ...(extra.length > 0 && { extra }) };
}

function toComponent(runs: readonly Run[], target: Target, base?: Style): Component | Component[] {
  const parts = nest(fitTo(target, runs), KEYS, base).map((node) => writeNode(node, target));
  return parts.length > 1 ? underText(parts) : (parts[0] ?? '');
}

function toRoot(runs: readonly Run[], { version, base }: FormatOptions): Value {
  const component = toComponent(runs, targetOf(version), base);
  return Array.isArray(component) ? component : asCompound(component);
}

export const writeJson = (runs: readonly Run[], options: FormatOptions): string =>
  JSON.stringify(toRoot(runs, options));

/** Before 1.21.5 commands take only the JSON spelling, which is valid SNBT too. */
export const writeSnbtComponent = (runs: readonly Run[], options: FormatOptions): string =>
  targetOf(options.version).oldEvents ? writeJson(runs, options) : writeSnbt(toRoot(runs, options));
