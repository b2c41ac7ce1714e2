// The shape of BattleArena's `name{key=value;key=[a,b]}`, read into the same settings as its YAML.

import { Mistake } from '../mistake.ts';
import { listOf, type Setting, textOf } from './yaml.ts';

const CLOSERS = new Map([
  ['{', '}'],
  ['[', ']'],
]);
/** A MiniMessage tag, whose arguments may hold any separator, or one character that matters. */
const MARKS = /<[^<>]*>|[{}[\];,]/g;

/** Cuts the inside of the brackets that open at `open`, which must close at the very end. */
function split(setting: Setting, open: number, separator: string): Setting[] {
  const text = textOf(setting).trimEnd();
  const parts: Setting[] = [];
  const opened: number[] = [];
  let start = open + 1;
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    if (CLOSERS.has(mark)) opened.push(index);
    const closes = mark === CLOSERS.get(text[opened.at(-1) ?? -1] ?? '');
    if (opened.length === 1 && (closes || mark === separator)) {
      const part = text.slice(start, index);
      const at = setting.at + start + part.length - part.trimStart().length;
      parts.push({ key: setting.key, keyAt: at, at, text: part.trim() });
      start = index + 1;
    }
    if (closes) opened.pop();
    if (!closes || opened.length > 0) continue;
    if (index < text.length - 1) throw new Mistake(`there is more after the closing ${mark}.`, setting.at + index + 1);
    return parts;
  }
  const unclosed = opened.at(-1) ?? open;
  throw new Mistake(`this ${text[unclosed]} is never closed.`, setting.at + unclosed);
}

/** A YAML list, or `[a,b]`. */
export function elementsOf(setting: Setting): readonly Setting[] {
  if (!/^\[.*\]$/s.test(setting.text ?? '')) return listOf(setting);
  const elements = split(setting, 0, ',');
  return elements.length === 1 && elements[0]?.text === '' ? [] : elements;
}

/** `name` or `name{key=value;…}`. */
export function callIn(setting: Setting): { name: Setting; options: Setting[] } {
  const text = textOf(setting);
  const open = text.indexOf('{');
  if (open < 0) return { name: setting, options: [] };
  const options = split(setting, open, ';')
    .filter((part) => part.text !== '')
    .map((part): Setting => {
      const [start, key] = /^([\w-]+)\s*=\s*/.exec(textOf(part)) ?? [];
      if (start === undefined || key === undefined) throw new Mistake('expected an option, as in amount=2.', part.at);
      return { key, keyAt: part.at, at: part.at + start.length, text: textOf(part).slice(start.length) };
    });
  return { name: { ...setting, text: text.slice(0, open).trim() }, options };
}
