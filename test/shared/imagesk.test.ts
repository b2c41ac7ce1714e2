import { describe, expect, test } from 'vitest';
import { compilePattern } from '../../src/script/grammar/pattern.ts';
import { compile } from '../../src/script/grammar/program.ts';
import { colorAt } from '../render/pictures.ts';
import { drawn, said } from '../script/scripts.ts';
import { readShared, sharedIsAbsent } from './folder.ts';

describe.skipIf(sharedIsAbsent)("imagesk's reference page", () => {
  const page = sharedIsAbsent ? [] : readShared('reference/imagesk.txt').split('\n');
  const after = (heading, count, from = 0) => page.slice(page.indexOf(heading, from) + 1).slice(0, count);
  const BLANK = 'create an image with width 600 and height 600';

  test('the example of rectangles', async () => {
    const image = await drawn(after('Examples', 4));
    expect(
      [
        [2, 2],
        [128, 62],
        [128, 128],
        [63, 128],
      ].map(([x, y]) => colorAt(image, x, y)),
    ).toEqual(['#000000ff', '#ffffffff', '#cc4444ff', '#ff7777ff']);
  });

  test('the examples of polygons', async () => {
    const second = page.indexOf('Example') + 1;
    expect(colorAt(await drawn([BLANK, ...after('Example', 1)]), 29, 200)).toBe('#5555ffff');
    const hexagon = await drawn([BLANK, ...after('Example', 1, second)]);
    expect([colorAt(hexagon, 195, 2), colorAt(hexagon, 195, 79)]).toEqual(['#5555ffff', '#00000000']);
  });

  test('the example of a copy', async () => {
    expect(await said('pixel 2, 1 of {_template}', after('Example Usage', 5))).toBe('#00ff00');
  });

  test('the examples of similar colours', async () => {
    const lines = page.filter((line) => line.startsWith('if color'));
    expect(await said('1', lines)).toBe('1');
    const held = await Promise.all(lines.map((line) => said('{_r} ? "False"', [line, '  set {_r} to "True"'])));
    expect(held).toEqual(lines.map((line) => line.split('#')[1]));
  });

  // Each of the page's own patterns, spelt out in many ways.
  const SAMPLES = {
    number: '5',
    numbers: '1, 2 and 3',
    text: '"a"',
    image: '{_i}',
    images: '{_i}',
    color: 'color red',
    colors: 'colors red and blue',
    paint: 'color red',
    objects: 'red and "00FF00"',
    variable: '{_v}',
  };
  const patterns = page.filter(
    (line) =>
      /[[(]|^\S* ?%|% of|of %/.test(line) && /%\w|\]/.test(line) && !/^[A-Z]|^width %|^and |^%paint%$/.test(line),
  );

  test.each(patterns)('%s', (source) => {
    const ours = source
      .replace(/\[\(\](.*)\[\)\]/, '(\\($1\\)|$1)')
      .replace(/%-?([^%]+)%/g, (_, type) => `%object:${type}%`);
    let seed = 1;
    const spell = (step) => {
      if (!step) return '';
      seed = (seed * 48_271) % 2_147_483_647;
      if (step.kind === 'choice') return spell(step.options[seed % step.options.length]);
      const sample = step.slot && (step.slot.name === 'skript color' ? 'red' : (SAMPLES[step.slot.name] ?? '{_x}'));
      return (sample ?? step.letters ?? ' ') + spell(step.next);
    };
    const isEffect =
      page.indexOf(source) <
      page.indexOf(
        'Gets the latest created/received image from Create Image or Get Image effects. Can be used for the %image%',
      ) -
        1;
    for (let turn = 0; turn < 60; turn++) {
      const words = spell(compilePattern(ours).start).replace(/ +/g, ' ').trim();
      const line = isEffect ? words : source.includes('similar') ? `if ${words}:` : `set {_r::*} to ${words}`;
      expect(() => compile(line), line).not.toThrow();
    }
  });
});
