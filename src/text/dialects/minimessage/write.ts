import { nameOfColor } from '../../colors.ts';
import { shortKey } from '../../ids.ts';
import { isSpan, type Nested, nest, type Span } from '../../nest.ts';
import type { FormatOptions } from '../../options.ts';
import { notFenced } from '../../pasted.ts';
import { type Click, type Head, type Hover, LIBRARY_ATLAS, type Run, type Sprite, type Style } from '../../run.ts';
import { mergeRuns, type StyleKey } from '../../runs.ts';
import { DECORATION_NAMES } from '../../tags/look-tags.ts';
import { gradientPaint, type Paint, rainbowPaint } from '../../tags/paint.ts';
import { readSwitch } from '../../tags/tag.ts';

/** A tag's name and then its arguments. */
type Parts = readonly [string, ...string[]];

const KEYS: readonly StyleKey[] = [
  ...(['hover', 'click', 'insertion', 'font', 'shadow'] as const),
  ...(['color', 'bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'] as const),
];
/** Colours left open nest, and readers limit nesting. */
const MOST_OPEN_COLORS = 64;

export const escapeMiniMessage = (text: string): string => text.replace(/[<\\]/g, '\\$&');

function quote(argument: string): string {
  if (/^[\w#@.,+*/-]*[\w#@.,+*-]$/.test(argument) && !argument.startsWith('//')) return argument;
  const mark = argument.includes("'") && !argument.includes('"') ? '"' : "'";
  return mark + argument.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark;
}

const inside = ([name, ...args]: Parts): string => [name, ...args.map(quote)].join(':');
const colorWord = (hex: string): string => nameOfColor(hex) ?? hex;
const inner = (runs: readonly Run[]): string => writeMiniMessage(runs, {});

function hoverParts(hover: Hover): Parts {
  if (hover.action === 'show_text') return ['hover', hover.action, inner(hover.runs)];
  if (hover.action === 'show_item') {
    return ['hover', hover.action, shortKey(hover.id), ...(hover.count === 1 ? [] : [String(hover.count)])];
  }
  return ['hover', hover.action, shortKey(hover.type), hover.id, ...(hover.name ? [inner(hover.name)] : [])];
}

function clickParts({ action, value }: Click): Parts | undefined {
  if (action === 'show_dialog') return undefined;
  return action === 'custom' ? ['click', action, value, '{}'] : ['click', action, value];
}

function styleParts(key: StyleKey, style: Style): Parts | undefined {
  switch (key) {
    case 'hover':
      return style.hover && hoverParts(style.hover);
    case 'click':
      return style.click && clickParts(style.click);
    case 'insertion':
      return ['insert', style.insertion ?? ''];
    case 'font':
      return ['font', shortKey(style.font ?? '')];
    case 'shadow':
      return style.shadow === '#00000000' ? ['!shadow'] : ['shadow', style.shadow ?? ''];
    case 'color':
      return [colorWord(style.color ?? '')];
    default:
      return [`${style[key] ? '' : '!'}${DECORATION_NAMES[key][0]}`];
  }
}

function objectParts(object: Sprite | Head): Parts {
  if (object.type === 'sprite') {
    if (object.atlas === LIBRARY_ATLAS) return ['img', object.sprite];
    const atlas = shortKey(object.atlas);
    return ['sprite', ...(atlas === 'blocks' ? [] : [atlas]), shortKey(object.sprite)];
  }
  const who = object.id ?? (object.texture && shortKey(object.texture)) ?? object.name;
  const needsHat = !object.hat || readSwitch(who) !== undefined;
  return ['head', ...(who === undefined ? [] : [who]), ...(needsHat ? [String(object.hat)] : [])];
}

function writeContent(run: Run): string {
  const empty = (...parts: Parts): string => `<${inside(parts)}/>`;
  if ('text' in run) return escapeMiniMessage(run.text).replaceAll('\n', '<br>');
  if ('object' in run) return `<${inside(objectParts(run.object))}>`;
  if ('keybind' in run) return empty('key', run.keybind);
  if ('selector' in run) return empty('sel', run.selector);
  if ('score' in run) return empty('score', run.score.name, run.score.objective);
  if ('nbt' in run) return empty('nbt', 'entity', '@s', run.nbt);
  const args = (run.with ?? []).map(inner);
  return run.fallback === undefined
    ? empty('lang', run.translate, ...args)
    : empty('lang_or', run.translate, run.fallback, ...args);
}

/** The rainbow or even gradient that gives exactly these colours, if there is one. */
function asGradient(spans: readonly Span<Run>[]): Parts | undefined {
  const leaves = spans.flatMap(({ children }) => children);
  if (spans.length < 4 || !leaves.every((leaf) => 'text' in leaf)) return undefined;
  const colors = leaves.flatMap((leaf) => Array.from(leaf.text, () => leaf.color ?? ''));
  const fits = (paint: Paint): boolean => colors.every((color, index) => paint(index, colors.length) === color);
  if (fits(rainbowPaint())) return ['rainbow'];
  for (let gaps = 1; gaps <= 4 && gaps < spans.length / 2; gaps++) {
    const stops = Array.from(
      { length: gaps + 1 },
      (_, stop) => colors[Math.round((stop * (colors.length - 1)) / gaps)] ?? '',
    );
    if (fits(gradientPaint(stops))) return ['gradient', ...stops.map(colorWord)];
  }
  return undefined;
}

/** `last` says that a closing tag or the end comes next, which closes whatever is still open. */
function wrap(parts: Parts | undefined, children: readonly Nested<Run>[], last: boolean): string {
  if (parts === undefined) return writeNodes(children, last);
  return `<${inside(parts)}>${writeNodes(children, true)}${last ? '' : `</${parts[0]}>`}`;
}

/** One colour after another: each takes over from the last, and closing the first closes them all. */
function writeColors(spans: readonly Span<Run>[], last: boolean): string {
  const gradient = asGradient(spans);
  if (gradient)
    return wrap(
      gradient,
      spans.flatMap(({ children }) => children),
      last,
    );
  let written = '';
  for (let from = 0; from < spans.length; from += MOST_OPEN_COLORS) {
    const batch = spans.slice(from, from + MOST_OPEN_COLORS);
    const words = batch.map(({ style }) => colorWord(style.color ?? ''));
    for (const [index, { children }] of batch.entries()) {
      written += `<${words[index]}>${writeNodes(children, index === batch.length - 1)}`;
    }
    if (last && from + batch.length === spans.length) break;
    written += `</${words[0]}>`.repeat(words.filter((word) => word === words[0]).length);
  }
  return written;
}

function writeNodes(nodes: readonly Nested<Run>[], last: boolean): string {
  let written = '';
  let colors: Span<Run>[] = [];
  for (const [index, node] of nodes.entries()) {
    if (isSpan(node) && node.key === 'color') {
      colors.push(node);
      continue;
    }
    written += writeColors(colors, false);
    colors = [];
    const isLast = last && index === nodes.length - 1;
    written += isSpan(node) ? wrap(styleParts(node.key, node.style), node.children, isLast) : writeContent(node);
  }
  return written + writeColors(colors, last);
}

export function writeMiniMessage(runs: readonly Run[], { base }: FormatOptions): string {
  return notFenced(writeNodes(nest(mergeRuns(runs), KEYS, base), true), '<reset>');
}
