import { expect, test } from 'vitest';
import { animate, gradient } from '../../../src/text/gradient/index.ts';
import { vectors } from '../vectors.ts';

const HEX = /(?<=#)[0-9a-f]{6}|(?<=x)(?:(?:&|§|\\u00A7)[0-9a-f]){6}/gi;

const channelsOf = (code) =>
  (code.match(HEX) ?? []).flatMap((hex) => [...Buffer.from(hex.replace(/&|§|\\u00A7/g, ''), 'hex')]);

/** The same code, with colours that are within 1 on each channel. */
function expectNear(actual, expected) {
  expect(actual.replace(HEX, 'hex')).toBe(expected.replace(HEX, 'hex'));
  const wanted = channelsOf(expected);
  expect(channelsOf(actual).filter((channel, index) => Math.abs(channel - wanted[index]) > 1)).toEqual([]);
}

const cases = vectors('gradients');

test.each(cases.filter(({ kind }) => kind === 'gradient'))('$id is what RGBirdflop writes', ({ options, output }) => {
  expectNear(gradient(options), output);
});

test.each(cases.filter(({ kind }) => kind === 'animation'))('$id moves as in RGBirdflop', (vector) => {
  const { output, frames } = animate(vector.options, vector.animation);
  expectNear(output, vector.output);
  expectNear(frames.join('\n'), vector.frames.join('\n'));
});
