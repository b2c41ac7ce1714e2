import { expect, test } from 'vitest';
import * as library from '../src/index.ts';

test('the library is five functions', () => {
  expect(Object.keys(library).sort()).toEqual(['animate', 'format', 'gradient', 'parse', 'renderText']);
});

test("the manual's example gives what it says", () => {
  const { format, gradient, parse } = library;
  expect(format(parse('<red>Hi <b>there'), 'legacy')).toBe('&cHi &lthere');
  expect(gradient({ text: 'Hi', colors: ['#ff0000', '#0000ff'] })).toBe('&#FF0000H&#0000FFi');
});
