// `npm test` runs a few cases of each parser. `npm run fuzz` runs many, under a memory cap, and times them too.
import { describe, expect, test } from 'vitest';
import { checkGrowth, crashOf, damagedInputs, stretched, stretches } from './harness.ts';
import { PARSERS } from './parsers/index.ts';

const isLong = process.env.FUZZ === 'long';
const seed = Number(process.env.FUZZ_SEED ?? 1);
const CASES = isLong ? { damaged: 3000, stretched: 200 } : { damaged: 100, stretched: 10 };
const MOST_FINDINGS = 3;

/** Fails with the first few cases that go wrong in different ways, each with its error. */
async function checkAll(cases, check) {
  const findings = new Map();
  for (const each of cases) {
    const crash = await crashOf(() => check(each));
    if (crash) findings.set(crash.message, `${JSON.stringify(each)}: ${crash.stack.split('\n', 3).join('')}`);
    if (findings.size === MOST_FINDINGS) break;
  }
  expect(findings.size, [...findings.values()].join('\n')).toBe(0);
}

describe.each(Object.entries(PARSERS))('%s', (_, parser) => {
  const { seeds, read, cost = 1 } = parser;
  const repeats = stretches(parser, Math.ceil(CASES.stretched / cost), seed);

  test('its seeds are read', async () => {
    for (const each of seeds) await read(each);
  });

  test('damaged input is read or refused', async () => {
    const inputs = [
      ...damagedInputs(parser, CASES.damaged / cost, seed),
      ...repeats.map((each) => stretched(each, 40)),
    ];
    await checkAll(inputs, read);
  });

  if (isLong) {
    test('time grows in step with the input', async () => {
      await checkAll(repeats, (each) => checkGrowth(parser, each));
    });
  }
});
