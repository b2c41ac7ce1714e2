import { expect, test } from 'vitest';
import { LinkCodes } from '../../src/accounts/link-codes.ts';
import { Store } from '../../src/store/store.ts';

const MEMBER = 'discord:1';
const al = { name: 'Al', uuid: 'a' };

async function ask(codes, member = MEMBER, now = 0) {
  let whispered = '';
  await codes.ask(
    member,
    al,
    async (code) => {
      whispered = code;
    },
    now,
  );
  return whispered;
}

test('a code is six digits, allows five tries, and lasts ten minutes', async () => {
  const codes = new LinkCodes(new Store(new Map()));
  const first = await ask(codes);
  expect(first).toMatch(/^\d{6}$/);
  for (const left of ['4 more', '3 more', '2 more', '1 more', 'last try'])
    await expect(codes.redeem(MEMBER, 'x', 1)).rejects.toThrow(left);
  await expect(codes.redeem(MEMBER, first, 1)).rejects.toThrow('no code waiting');
  await expect(codes.redeem(MEMBER, await ask(codes), 600_000)).rejects.toThrow('expired');
  expect(await codes.redeem(MEMBER, await ask(codes), 599_999)).toEqual(al);
});

test('however many ask, a player gets three whispers in ten minutes', async () => {
  const codes = new LinkCodes(new Store(new Map()));
  for (const id of [1, 2, 3]) await ask(codes, `discord:${id}`);
  await expect(ask(codes, 'discord:4')).rejects.toThrow('Al has been sent too many codes');
  expect(await ask(codes, 'discord:4', 600_001)).toHaveLength(6);
});

test('a code that could not be whispered does not count', async () => {
  const codes = new LinkCodes(new Store(new Map()));
  const fail = () => Promise.reject(new Error('not connected'));
  for (let tries = 0; tries < 4; tries++) await expect(codes.ask(MEMBER, al, fail, 0)).rejects.toThrow('not connected');
  expect(await ask(codes)).toHaveLength(6);
});
