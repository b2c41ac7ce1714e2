import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valuesOfTiers } from '../../src/titles/tiers.ts';
import { checkedDraft } from '../../src/titles/title.ts';
import { undo } from '../../src/titles/undo.ts';
import { open, WHY } from './open.ts';

const [MEMBER, PLAYER] = ['discord:1', 'minecraft:a'];

test.each([
  ['&6Bronze/&7Silver/&eGold', ['&6Bronze', '&7Silver', '&eGold']],
  ['<b>A</b>/{b}B{/}/AC\\/DC', ['<b>A</b>', '{b}B{/}', 'AC/DC']],
  ['&6\n+ One\n++Two\n!', ['&6One!', '&6Two!']],
  ['[lang]a[/lang]/[lang]b[/lang]', ['[lang]a[/lang]', '[lang]b[/lang]']],
])('%j has the tiers %j', (value, tiers) => {
  expect(valuesOfTiers(value)).toEqual(tiers);
});

test('whatever is granted, removed, worn, linked and unlinked, each account keeps its own and a person wears one that they hold', async () => {
  const account = fc.constantFrom(MEMBER, PLAYER);
  const step = fc.tuple(fc.constantFrom('grant', 'grant', 'remove', 'wear', 'link', 'unlink'), account, fc.nat(2));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 20, size: 'max' }), async (steps) => {
      const { titles, links, held, worn } = await open();
      const own = { [MEMBER]: new Set(), [PLAYER]: new Set() };
      let isLinked = false;
      for (const [action, who, index] of steps) {
        const title = titles.catalogue.all[index];
        const person = isLinked ? [MEMBER, PLAYER] : [who];
        const before = await worn(who);
        if (action === 'grant') await titles.grant(who, title, WHY).then(() => own[who].add(title.id));
        if (action === 'remove') {
          await titles.remove(who, title, WHY);
          for (const each of person) own[each].delete(title.id);
          expect(await worn(who)).toBe(before === title.id ? undefined : before);
        }
        if (action === 'wear' && person.some((each) => own[each].has(title.id))) {
          await titles.wear(who, () => title);
          expect(await worn(who)).toBe(title.id);
        }
        if (action === 'link' && !isLinked) await links.link(MEMBER, PLAYER);
        if (action === 'unlink') await links.unlink(who);
        isLinked = action === 'link' || (isLinked && action !== 'unlink');

        for (const each of [MEMBER, PLAYER]) {
          expect(await held(each)).toEqual(
            [...new Set(isLinked ? [...own[MEMBER], ...own[PLAYER]] : own[each])].sort(),
          );
        }
        if (isLinked) expect(await worn(MEMBER)).toBe(await worn(PLAYER));
        expect(await titles.ledger.holdersOf(title)).toBe(Object.values(own).filter((ids) => ids.has(title.id)).length);
      }
    }),
    { seed: 6, numRuns: 60 },
  );
});

test('a title that is earned outlasts one that was lent', async () => {
  const { titles } = await open();
  const [title] = titles.catalogue.all;
  await titles.grant(PLAYER, title, WHY, { until: Date.now() + 60_000 });
  await titles.grant(PLAYER, title, { cause: 'earned' });
  expect((await titles.ledger.of(PLAYER, Date.now() + 120_000)).held).toHaveLength(1);
});

test.each(['STARTER:delver', 'delver', 'deeplord', 'Digger / Delver / Deeplord (starter:delver)'])(
  '%j finds the title',
  async (typed) => {
    expect((await open()).titles.catalogue.find(typed).id).toBe('starter:delver');
  },
);

test('a change that has been overtaken is not undone', async () => {
  const { titles } = await open();
  await titles.create(checkedDraft({ id: 'a', value: 'A' }), WHY);
  await titles.edit('a', (title) => checkedDraft({ ...title, value: 'B' }), WHY);
  await expect(undo(titles, 'discord:9', 1)).rejects.toThrow('has changed again');
  await undo(titles, 'discord:9');
  expect(titles.catalogue.get('a').value).toBe('A');
  await expect(undo(titles, 'discord:9', 2)).rejects.toThrow('undone already');
});
