import { describe, expect, test } from 'vitest';
import { format } from '../../src/text/format.ts';
import { parse } from '../../src/text/parse.ts';
import { vectors } from './vectors.ts';

describe.each(['minimessage', 'legacy', 'json'])('%s', (dialect) => {
  const cases = vectors(dialect);

  test.each(cases)('$id reads as Adventure reads it', ({ input, runs }) => {
    expect(parse(input, dialect)).toStrictEqual(runs);
  });

  test('every case can be written and read back', () => {
    for (const { input, runs } of cases) {
      const written = input.includes('§') && dialect === 'legacy' ? 'section' : dialect;
      expect(parse(format(runs, written), written)).toStrictEqual(runs);
    }
  });
});
