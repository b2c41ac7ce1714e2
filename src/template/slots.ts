// People's words are runs, never source. A format is parsed with a mark for each value, and values take the marks' places.

import { readUuid } from '../text/ids.ts';
import { parse } from '../text/parse.ts';
import { isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';
import type { Content, Head, Hover, Run, Sprite, Style } from '../text/run.ts';
import { contentOf, defined, mergeRuns, styleOf } from '../text/runs.ts';
import { plainText } from '../text/spell.ts';

// The end of the last private-use plane, which resource packs leave alone.
const FIRST_MARK = 0x10f000;
const MOST_MARKS = 4000;
const MARKS = /([\u{10f000}-\u{10fffd}])/u;
const ALL_MARKS = new RegExp(MARKS, 'gu');
const PAINTS_EACH_LETTER = /<(?:gradient|rainbow|pride)\b|\{#\w+>\}/i;
// RoseChat and DeluxeTags write a colour as a bare #C0FFEE.
const BARE_COLOR = /(?<=^|[\s[\]()]|&[0-9a-fk-or])#[0-9a-f]{6}/gi;

type Fillings = readonly (readonly Run[])[];

export function markOf(slot: number): string {
  if (slot >= MOST_MARKS) throw new Refusal('a text can hold at most 4,000 placeholders. Split it into parts.');
  return String.fromCodePoint(FIRST_MARK + slot);
}

export const withoutMarks = (text: string, gap: string): string => text.replace(ALL_MARKS, gap);
const slotOf = (mark: string): number => (mark.codePointAt(0) ?? 0) - FIRST_MARK;

export const withBareColors = (source: string): string => source.replace(BARE_COLOR, '&$&');

/** How the formats in herald.yml are read. */
export const readFormat = (source: string): Run[] => parse(withBareColors(source));

/** Puts values into text that has no styles: a click's command, or an address. */
export function fillText(marked: string, fillings: Fillings, encode = (text: string): string => text): string {
  return marked.replace(ALL_MARKS, (mark) => encode(plainText(fillings[slotOf(mark)] ?? [])));
}

/** A value inside an address is encoded. One that is the whole address is not. */
export function fillAddress(marked: string, fillings: Fillings): string {
  const isWhole = marked.replace(MARKS, '') === '';
  return fillText(marked, fillings, isWhole ? undefined : (text) => encodeURIComponent(Buffer.from(text).toString()));
}

export function lettersOf(runs: readonly Run[]): Run[][] {
  return runs.flatMap((run): Run[][] => ('text' in run ? [...run.text].map((text) => [{ ...run, text }]) : [[run]]));
}

const inOnePiece = (runs: readonly Run[]): Fillings => (mergeRuns(runs).length > 0 ? [runs] : []);

/** In text without styles a value stands once, however many marks it has. */
const once = (marked: string): string => marked.replace(/([\u{10f000}-\u{10fffd}])\1+/gu, '$1');

/** What the game looks up by name takes one plain word, so that a value cannot become a selector. */
function fillNames<Fields extends object>(fields: Fields, fillings: Fillings): Fields {
  const asName = (text: string): string => (isPlayerName(text) || /^[\w.-]+$/.test(text) ? text : '');
  const fill = (value: unknown): unknown =>
    typeof value === 'string' ? fillText(once(value), fillings, asName) : value;
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, fill(value)])) as Fields;
}

function fillObject(marked: Sprite | Head, fillings: Fillings): Sprite | Head {
  const object = fillNames(marked, fillings);
  if (object.type === 'sprite') return object;
  const { name, ...head } = object;
  const id = readUuid(name);
  return id ? { ...head, id } : object;
}

/** `pieces` holds, for each slot, what its marks stand for in turn. */
function fillRuns(marked: readonly Run[], pieces: readonly Fillings[]): Run[] {
  const taken = pieces.map(() => 0);
  const whole = pieces.map((each) => each.flat());

  function fillHover(hover: Hover): Hover {
    if (hover.action === 'show_text') return { ...hover, runs: fillRuns(hover.runs, pieces) };
    return hover.action === 'show_entity' && hover.name ? { ...hover, name: fillRuns(hover.name, pieces) } : hover;
  }

  function fillStyle({ click, hover, insertion, ...style }: Style): Style {
    const fillClick = click?.action === 'open_url' ? fillAddress : fillText;
    return {
      ...style,
      ...(insertion !== undefined && { insertion: fillText(once(insertion), whole) }),
      ...(click && { click: { ...click, value: fillClick(once(click.value), whole) } }),
      ...(hover && { hover: fillHover(hover) }),
    };
  }

  function fillContent(content: Content): Content {
    if ('object' in content) return { object: fillObject(content.object, whole) };
    if ('score' in content) return { score: fillNames(content.score, whole) };
    if (!('translate' in content)) return fillNames(content, whole);
    const { translate, fallback } = content;
    return defined({
      ...fillNames({ translate }, whole),
      with: content.with?.map((each) => fillRuns(each, pieces)),
      fallback: fallback && fillText(once(fallback), whole, (text) => text.replaceAll('%', '%%')),
    });
  }

  return mergeRuns(
    marked.flatMap((run): Run[] => {
      const style = fillStyle(styleOf(run));
      if (!('text' in run)) return [{ ...fillContent(contentOf(run)), ...style }];
      return run.text.split(MARKS).flatMap((part, index) => {
        if (index % 2 === 0) return [{ ...style, text: part }];
        const slot = slotOf(part);
        const turn = taken[slot] ?? 0;
        taken[slot] = turn + 1;
        return (pieces[slot]?.[turn % pieces[slot].length] ?? []).map((inserted) => ({ ...style, ...inserted }));
      });
    }),
  );
}

/** Parses formatted text with marks in it, and gives the function that fills it. */
export function compileMarked(marked: string, read: (source: string) => Run[]): (fillings: Fillings) => Run[] {
  const paintsEachLetter = PAINTS_EACH_LETTER.test(marked);
  // By how many marks each value has, since an empty one changes the source. '' is one mark each.
  const parsed = new Map([['', read(marked)]]);

  return (fillings) => {
    // A gradient runs across a value's letters, so there each letter gets a mark of its own.
    const pieces = fillings.map(paintsEachLetter ? lettersOf : inOnePiece);
    const counts = pieces.map((each) => each.length);
    const key = counts.every((count) => count === 1) && !paintsEachLetter ? '' : counts.join();
    const runs = parsed.get(key) ?? read(withCounts(marked, counts));
    if (!paintsEachLetter) parsed.set(key, runs);
    return fillRuns(runs, pieces);
  };
}

/** Repeats each mark. An empty value that stands as a word takes its space with it, so that no title leaves no gap. */
function withCounts(marked: string, counts: readonly number[]): string {
  const wordStart = /(?<=(?:^|[\s<[(]|&[0-9a-fk-or])(?:<[^<>]*>)*)/iy;
  return marked.replace(/([\u{10f000}-\u{10fffd}])( ?)/gu, (_, mark: string, space: string, index: number) => {
    const count = counts[slotOf(mark)] ?? 0;
    wordStart.lastIndex = index;
    return count === 0 && wordStart.test(marked) ? '' : mark.repeat(count) + space;
  });
}
