import { expect, test } from 'vitest';
import { readRules, verdictLines } from '../../src/items/match/index.ts';
import { itemIn } from './lines.ts';

const sword =
  itemIn(`diamond_sword[custom_name={text:"Old Blade",color:"gold"},lore=["From the deep"],enchantments={sharpness:3,mending:1},
  custom_data={PublicBukkitValues:{"forge:item_id":"blade","forge:level":5.5d},bound:1b}]`);

test.each([
  ['none: false', 'none: true'],
  ['material: [bow, DIAMOND_SWORD]', 'material: diamond'],
  ['items: [blade]', 'items: [axe]'],
  ['items: diamond_sword', 'items: iron_sword'],
  ['material-tag: swords', 'material-tag: "#minecraft:axes"'],
  ['has-name: true', 'has-name: false'],
  ['has-lore: true', 'has-lore: false'],
  ['contains-name: Blade', 'contains-name: blade'],
  ["contains-name: '&6Old'", "contains-name: '&cOld'"],
  ['contains-lore: [x, deep]', 'contains-lore: Blade'],
  ["has-enchants: '*'", "has-stored-enchants: '*'"],
  ['has-enchants: [POWER, DAMAGE_ALL]', 'has-enchants: POWER'],
  ['contains-enchants: {SHARPNESS: 2}', 'contains-enchants: {SHARPNESS: 3}'],
  ['contains-enchants: {SHARPNESS: [1, 3], OTHER: 1}', 'contains-enchants: {SHARPNESS: [2]}'],
  ['contains-enchants-amount: 2', 'contains-enchants-amount: 3'],
  ['contains-enchants-amount: [2, 5]', 'contains-enchants-amount: [1]'],
  ['enchantable: looting', 'enchantable: respiration'],
  ['rarity: NONE', 'rarity: COMMON'],
  ['contains-nbt: PublicBukkitValues;;forge:level', 'contains-nbt: constructor'],
  ['nbt-string: PublicBukkitValues;;forge:item_id;;blade', 'nbt-string: bound;;1'],
  ['nbt-double: PublicBukkitValues;;forge:level;;>=;;5.5', 'nbt-double: PublicBukkitValues;;forge:level;;<;;5'],
  ['nbt-byte: bound;;==;;1', 'nbt-int: missing;;<=;;1'],
  ['not: {material: bow, has-name: true}', 'not: {has-name: true}'],
  ['any: {material: bow, has-name: true}', 'material: bow, has-name: true'],
  ['any: {1: {material: bow}, 2: {has-name: true}}', 'any: {1: {material: bow, has-name: true}}'],
  ['match-item:\n  items: [blade]\n  use-tier-identify: true', 'black-item:\n  material: bow'],
])('%s passes, and %s fails', (passing, failing) => {
  expect([readRules(passing)(sword).passed, readRules(failing)(sword).passed]).toEqual([true, false]);
});

test('each rule has its verdict', () => {
  expect(verdictLines(readRules('material: [bow]\nany:\n  1:\n    has-lore: true\n  rarity: EPIC')(sword))).toEqual([
    '✘ material: [bow]',
    '✔ any',
    '  ✔ group 1',
    '    ✔ has-lore: true',
    '  ✘ rarity: EPIC',
  ]);
});

test.each([
  ['material: bow, has-nam: true', 'column 16: "has-nam" is not a rule. Did you mean has-name?'],
  ['material: dimond', 'column 11: "dimond" is not a material.'],
  ['nbt-int: a;;5', 'column 10: expected a key, a comparison and a number'],
  ['use-tier-identify: true', 'column 1: there are no rules here'],
  ['{}', 'column 1: there are no rules here, so anything would match.'],
  ["contains-name: ''", 'column 17: this rule lists nothing.'],
])('%s is refused', (rules, message) => {
  expect(() => readRules(rules)).toThrow(`Read as match rules, at line 1, ${message}`);
});

test('section codes inside a name are its colours', () => {
  const wand = itemIn('stick[custom_name={text:"§6Old §lWand"}]');
  const rules = ['contains-name: Old Wand', "contains-name: '&6Wand'", 'contains-name: 6Old'];
  expect(rules.map((rule) => readRules(rule)(wand).passed)).toEqual([true, true, false]);
});
