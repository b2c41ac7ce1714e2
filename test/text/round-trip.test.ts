import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NAMED_COLORS } from '../../src/text/colors.ts';
import { format } from '../../src/text/format.ts';
import { parse } from '../../src/text/parse.ts';
import { DECORATIONS } from '../../src/text/run.ts';
import { mergeRuns, only } from '../../src/text/runs.ts';

const SETTINGS = { seed: 2026, numRuns: 300 };

const BITS = [...'<>/:\'"\\&#{}[]()*_~|`%-.@ \nabrx1é🐉', '<red>', '&c', '```', '<@1>', '1. ', '> '];
const words = fc.array(fc.constantFrom(...BITS), { minLength: 1, maxLength: 6 }).map((bits) => bits.join(''));
const key = fc.constantFrom('minecraft:alt', 'pack:a/b');
const uuid = fc.constant('7f3c1a52-9d1e-4b7a-8c55-0a1b2c3d4e5f');
const sometimes = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const record = (shape) => fc.record(shape, { noNullPrototype: true });
const is = fc.constant;

const look = {
  color: fc.constantFrom(NAMED_COLORS.red, NAMED_COLORS.gold, '#123456', '#abcdef'),
  ...Object.fromEntries(DECORATIONS.map((name) => [name, is(true)])),
};
const listOf = (content, style) =>
  fc
    .array(fc.tuple(content, sometimes(style)), { maxLength: 6 })
    .map((pairs) => mergeRuns(pairs.map(([a, b]) => ({ ...a, ...b }))));

const textRuns = listOf(record({ text: words }), look);
const anyRuns = listOf(
  fc.oneof(
    { arbitrary: record({ text: words }), weight: 6 },
    record({ translate: words, with: fc.array(textRuns, { minLength: 1, maxLength: 2 }), fallback: words }),
    record({ keybind: words }),
    record({ score: record({ name: words, objective: words }) }),
    fc.constantFrom({ selector: '@a[tag=x]' }, { nbt: 'Items[0].id' }),
    record({ object: record({ type: is('head'), name: fc.constantFrom('Al', 'off'), hat: fc.boolean() }) }),
    record({ object: record({ type: is('head'), id: uuid, hat: fc.boolean() }) }),
    record({ object: record({ type: is('sprite'), atlas: key, sprite: key }) }),
  ),
  {
    ...look,
    shadow: fc.constantFrom('#00000000', '#ff00807f'),
    font: key,
    insertion: words,
    click: fc.oneof(
      is({ action: 'open_url', value: 'https://x.test:1/' }),
      record({ action: is('copy_to_clipboard'), value: words }),
    ),
    hover: fc.oneof(
      record({ action: is('show_text'), runs: textRuns }),
      record({ action: is('show_item'), id: key, count: fc.integer({ min: 1, max: 3 }) }),
      record({ action: is('show_entity'), type: key, id: uuid, name: textRuns }),
    ),
  },
);

const readsBack = (runs, dialect, options) => parse(format(runs, dialect, options), dialect, options);

test.each([
  ['minimessage', anyRuns, {}],
  ['json', anyRuns, {}],
  ['snbt', anyRuns, {}],
  ['json', textRuns, { version: '1.16' }],
  ['legacy', textRuns, {}],
  ['section', textRuns, {}],
  ['ansi', textRuns, { palette: 'truecolor' }],
  ['minimessage', textRuns, { base: { italic: true } }],
  ['json', textRuns, { base: { italic: true } }],
  ['legacy', textRuns, { base: { italic: true } }],
])('%s reads back what was written (%#)', (dialect, arbitrary, options) => {
  fc.assert(
    fc.property(arbitrary, (runs) => {
      expect(readsBack(runs, dialect, options)).toEqual(runs);
    }),
    SETTINGS,
  );
});

test('markdown reads back its four styles, though a blank cannot be italic at an edge', () => {
  const styles = ['bold', 'italic', 'underlined', 'strikethrough'];
  const letters = (runs) =>
    runs.flatMap((run) =>
      Array.from(run.text, (text) => ({ text, ...only(run, styles), ...(/\s/.test(text) && { italic: true }) })),
    );
  fc.assert(
    fc.property(textRuns, (all) => {
      const runs = all.map(({ obfuscated, ...run }) => run);
      expect(letters(readsBack(runs, 'markdown'))).toEqual(letters(runs));
    }),
    { ...SETTINGS, numRuns: 1000 },
  );
});

test.each(['minimessage', 'legacy', 'json', 'snbt', 'markdown'])('any plain string stays plain in %s', (dialect) => {
  const plain = fc.oneof(
    fc.string({ unit: fc.constantFrom(...BITS), minLength: 1, maxLength: 20 }),
    fc.string({ unit: 'binary', minLength: 1 }),
    words.map((text) => `\`\`\`${text}\`\`\``),
  );
  fc.assert(
    fc.property(plain, (text) => {
      expect(readsBack([{ text }], dialect)).toEqual([{ text }]);
    }),
    SETTINGS,
  );
});
