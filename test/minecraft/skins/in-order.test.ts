import { expect, test } from 'vitest';
import { firstInOrder } from '../../../src/minecraft/skins/in-order.ts';

test('a slow first source still wins over a quick second', async () => {
  let answerSlowly: (answer: string) => void;
  const slow = () => new Promise((resolve) => (answerSlowly = resolve));
  async function quick() {
    setImmediate(answerSlowly, 'slow');
    return 'quick';
  }
  expect(await firstInOrder([slow, quick], 1)).toBe('slow');
});

test('a source is not asked if one before it answers within its head start', async () => {
  const asked = [];
  const source = (name, answer) => async () => asked.push(name) && answer;
  const answer = await firstInOrder([source('a', undefined), source('b', 'found'), source('c', 'too')], 60_000);
  expect([answer, asked]).toEqual(['found', ['a', 'b']]);
});
