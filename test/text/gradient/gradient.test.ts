import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { animate, animationRuns, gradient, gradientRuns } from '../../../src/text/gradient/index.ts';
import { parseStops, settleStops } from '../../../src/text/gradient/stops.ts';
import { parse } from '../../../src/text/parse.ts';

const colors = ['#FF0000', '#0000FF'];

describe('gradient', () => {
  test.each([
    ['has a default for everything', { text: 'ab' }, '&#54DAF4a&#545EB6b'],
    ['keeps an emoji whole', { text: '🐉🔥', colors }, '&#FF0000🐉&#0000FF🔥'],
    [
      'ends on the last colour with a short last segment',
      { text: 'abcde', colors, colorlength: 2 },
      '&#FF0000ab&#800080cd&#0000FFe',
    ],
    [
      'leaves $ in the text alone',
      { text: "$1$c$&$'$t", colors: ['#FF0000'], prefixsuffix: '[$t]' },
      "[&#FF0000$1$c$&$'$t]",
    ],
    [
      'escapes tags in MiniMessage',
      { text: '<b>\\', colors, format: 'minimessage' },
      '<gradient:#FF0000:#0000FF>\\<b>\\\\</gradient>',
    ],
    [
      'cuts uneven MiniMessage between characters',
      { text: '🐉🐉🐉🐉', colors: ['#FF0000', { hex: '#00FF00', pos: 25 }, '#0000FF'], format: 'minimessage' },
      '<gradient:#FF0000:#00FF00>🐉</gradient><gradient:#00FF00:#0000FF>🐉🐉🐉</gradient>',
    ],
    [
      'knows the decorations of MiniMessage',
      { text: 'a', colors: ['#FF0000'], format: { color: 'MiniMessage' }, bold: true },
      '<b><color:#FF0000>a</color></b>',
    ],
    [
      'takes stops that fall short of the ends for uneven',
      { text: 'abcd', colors: [{ hex: '#FF0000', pos: 50 }, '#0000FF'], format: 'minimessage' },
      '<gradient:#FF0000:#FF0000>ab</gradient><gradient:#FF0000:#0000FF>cd</gradient>',
    ],
    [
      'spreads four stops with no position evenly',
      { text: 'abc', colors: [...colors, ...colors], format: 'minimessage' },
      '<gradient:#FF0000:#0000FF:#FF0000:#0000FF>abc</gradient>',
    ],
    [
      'disperses four stops to three decimals, which is uneven',
      { text: 'abc', colors: [...colors, ...colors], disperse: true, format: 'minimessage' },
      '<gradient:#FF0000:#0000FF>a</gradient><gradient:#0000FF:#FF0000>b</gradient><gradient:#FF0000:#0000FF>c</gradient>',
    ],
    [
      'keeps the spelling of a single colour in JSON',
      { text: 'a', colors: ['#ffaa00'], format: 'json' },
      '{"text":"","extra":[{"text":"a","color":"#ffaa00"}]}',
    ],
    ['writes no empty extra', { text: '', format: 'json' }, '{"text":""}'],
  ])('%s', (_, options, code) => {
    expect(gradient(options)).toBe(code);
  });

  test.each(['oklch', 'cielab', 'luvLch'])('a grey takes the hue of its neighbour in %s', (gradientType) => {
    for (const grey of ['#ffffff', '#808080', '#000000']) {
      const [, { color }] = gradientRuns({ text: 'abc', colors: [grey, '#00c000'], gradientType });
      const [red, green, blue] = Buffer.from(color.slice(1), 'hex');
      expect(green - Math.max(red, blue)).toBeGreaterThan(30);
    }
  });

  test.each(['minimessage', 'legacy', 'json', 'section', 'legacy-x'])(
    'the picture shows what %s code does',
    (format) => {
      const options = { text: 'Top 10 ★', colors: ['red', { hex: 'gold', pos: 30 }, 'blue'], format, underline: true };
      expect(gradientRuns(options)).toEqual(parse(gradient(options)));
    },
  );

  test.each([
    [{ colors: [] }, '1 to 256 colours'],
    [{ colors: ['gren'] }, '"gren" is not a colour. Did you mean green?'],
    [{ colors: ['constructor'] }, '"constructor" is not a colour.'],
    [{ colors: [{ hex: 'red', pos: 120 }] }, 'from 0 to 100, not 120'],
    [{ gradientType: 'oklabb' }, 'Did you mean oklab?'],
    [{ colorlength: 0 }, 'colour length must be a whole number from 1'],
    [{ format: { color: '#$1$2' } }, 'needs $c'],
    [{ format: { color: '$c', bold: '$t'.repeat(100) } }, 'The bold template has $t more often'],
    [{ prefixsuffix: '/nick' }, 'needs $t'],
    [{ prefixsuffix: '$t'.repeat(5) }, 'limit of 4 times'],
    [{ text: 'a'.repeat(70_000) }, '64 KiB'],
  ])('refuses %#', (options, message) => {
    expect(() => gradient(options)).toThrow(message);
  });
});

test.each([
  ['ff0000,00ff00, #00f', '#ff0000@0 #00ff00@50 #0000ff@100'],
  ['#ff0000#0000ff', '#ff0000@0 #0000ff@100'],
  ['gold@20 dark red@80', '#ffaa00@20 #aa0000@80'],
  ['red 0, orange 30%, blue, 000', '#ff5555@0 #ffa500@30 #5555ff@65 #000000@100'],
  ['hot pink to light sky blue', '#ff69b4@0 #87cefa@100'],
  ['orange red 40 %', '#ffa500@0 #ff5555@40'],
  ['&#ff0000 → <#00ff00>-dark-red', '#ff0000@0 #00ff00@50 #aa0000@100'],
  ['123456:10 654321:100', '#123456@10 #654321@100'],
])('colours listed as "%s"', (list, expected) => {
  const stops = settleStops(parseStops(list), false);
  expect(stops.map(({ hex, pos }) => `${hex}@${pos}`).join(' ')).toBe(expected);
});

describe('animate', () => {
  test.each([
    [{ format: 'json' }, undefined],
    [{ format: 'minimessage' }, undefined],
    [{ format: 'legacy' }, "%name%:\n  texts:\n%output:{  - '$t'}%"],
  ])('quotes in frames of %o keep the YAML valid', (options, outputFormat) => {
    const { output, frames } = animate({ text: `"it's" <\\`, ...options }, { type: 2, outputFormat });
    expect(parseYaml(output).logo.texts).toEqual(frames);
  });

  test('JSON frames move', () => {
    const { frames } = animate({ text: 'ab', colors, format: 'json' });
    expect(frames.map((frame) => parse(frame, 'json').map(({ color }) => color))).toEqual([
      ['#ff0000', '#0000ff'],
      ['#0000ff', '#ff0000'],
    ]);
  });

  test('frames keep their decorations, prefix and suffix', () => {
    const { frames } = animate({ text: 'ab', colors, format: 'minimessage', bold: true, prefixsuffix: '[$t]' });
    expect(frames[0]).toBe('[<b><gradient:#FF0000:#0000FF>ab</gradient></b>]');
  });

  test('a stop halfway between two steps is rounded as RGBirdflop rounds it', () => {
    const { frames } = animate({ text: 'abcdefghi', colors, format: 'minimessage' });
    expect(frames[0]).toBe('<gradient:#FF0000:#800080>abcdefghi</gradient>');
  });

  test('a single letter still has a frame', () => {
    expect(animate({ text: 'a', colors }).frames).toEqual(['&#FF0000a']);
  });

  test('the picture plays the frames of the YAML, in its order', () => {
    const options = { text: 'Lobby', colors };
    const played = parseYaml(animate(options, { type: 3 }).output).logo.texts.map((frame) => parse(frame));
    const { frames, delayMs } = animationRuns(options, { type: 3 }, 200);
    expect([[...frames], delayMs]).toEqual([played, 50]);
  });

  test('a long animation skips frames and keeps its duration', () => {
    const { frames, delayMs } = animationRuns({ text: 'a'.repeat(21) }, {}, 10);
    expect([[...frames].length, delayMs]).toEqual([10, 200]);
  });

  test.each([
    [{}, { type: 5 }, 'from 1 to 4'],
    [{}, { name: 'a: b' }, 'letters, digits'],
    [{}, { speed: 0 }, 'speed must be'],
    [{ text: 'a'.repeat(2000) }, {}, '200,000 characters'],
    [{ text: 'a'.repeat(300), format: 'json' }, {}, '4 MiB'],
  ])('refuses %#', (options, animation, message) => {
    expect(() => animate(options, animation)).toThrow(message);
  });
});
