import { readFileSync } from 'node:fs';

/** The cases of one file in test/fixtures/vectors. */
export const vectors = (name) =>
  readFileSync(new URL(`../fixtures/vectors/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
