import { expect, test } from 'vitest';
import { compareItems } from '../../src/items/compare.ts';
import { giveCommand } from '../../src/items/give/index.ts';
import { tooltipOf } from '../../src/items/tooltip.ts';
import { itemIn } from './lines.ts';

test.each([
  [
    '1.21.5',
    'minecraft:bow[custom_name={text:"A",color:"gold",italic:false},lore=[{text:"B"}],enchantments={"minecraft:power":5}] 2',
  ],
  [
    '1.20.6',
    `minecraft:bow[custom_name='{"text":"A","color":"gold","italic":false}',lore=['{"text":"B"}'],enchantments={levels:{"minecraft:power":5}}] 2`,
  ],
  [
    '1.16.5',
    `minecraft:bow{display:{Name:'{"text":"A","color":"gold","italic":false}',Lore:['{"text":"B"}']},Enchantments:[{id:"minecraft:power",lvl:5s}]} 2`,
  ],
  ['1.12.2', 'minecraft:bow 2 0 {display:{Name:"§6A",Lore:["B"]},ench:[{id:48s,lvl:5s}]}'],
])('for %s', (version, command) => {
  const item = itemIn('<item material="bow" amount="2" name="`6A" lore="B" enchantment="power:5"/>');
  expect(giveCommand(item, version)).toEqual({ command: `/give @p ${command}`, lost: [], unchecked: [] });
});

const ITEMS = [
  `stick[custom_name="It's \\"5\\\\\\"",lore=["",{text:"é",bold:true}]]`,
  'leather_boots{color=#cd0000;damage=3;unbreakable=true;item-flags=[HIDE_UNBREAKABLE,HIDE_ATTRIBUTES]}',
  'splash_potion{color=1,2,3;effects=[speed{duration=300;amplifier=1}]}',
  '<item material="potion" potion="poison"><effect duration="15m">wither</effect></item>',
  '<item material="iron sword" show-enchantments="false" enchantment="sweeping:2"><attribute slot="weapon.mainhand" amount="2">generic.maxHealth</attribute></item>',
  '<item material="enchanted book"><stored-enchantment level="2">luck</stored-enchantment></item>',
  '<item material="lever"><can-place-on><material>stone</material></can-place-on><can-destroy><material>tnt</material></can-destroy></item>',
  '<head name="Me" uuid="3fbec7dd0a5f40bf9d11885a54507112" skin="e30="/>',
  '<book><title>T</title><author>A</author><pages><page>One\nTwo</page></pages></book>',
  'red_wool',
];

test.each(['1.12.2', '1.13.2', '1.15.2', '1.20.4', '1.20.6', '1.21.4', '1.21.5', '26.1'])(
  'a command for %s reads back as it was',
  (version) => {
    for (const item of ITEMS.map(itemIn)) {
      const { command, lost } = giveCommand(item, version);
      const back = itemIn(command);
      const essence = (each) => [
        each.id,
        each.book?.pages,
        each.profile,
        tooltipOf(each).map((line) => line.map(({ translate, fallback, ...run }) => run)),
      ];
      // Colour codes cannot switch italics off without naming a colour.
      if (version !== '1.12.2' || !item.onlyCustomEffects)
        expect([command, lost, ...essence(back)]).toEqual([command, [], ...essence(item)]);
    }
  },
);

test.each([
  ['bow{Id:1b,Big:5L,RepairCost:2}', '1.21.5', 'bow[custom_data={Id:1b,Big:5L}]', ['RepairCost']],
  ['bow[custom_data={a:1.0f},food={nutrition:1},rarity=epic]', '1.19.4', 'bow{a:1.0f}', ['rarity', 'food']],
  ['bow[enchantments={breach:1}]', '1.20.4', 'bow', ['Breach']],
  ['<item material="egg" grenade="true"/>', '1.21.5', 'egg', ['grenade']],
  ['mace', '1.16.5', 'mace', ['Mace itself, which that version does not have']],
  ['short_grass', '1.20.1', 'grass', []],
  [
    'bow[custom_name={text:"A",color:"#ff5556"}]',
    '1.15.2',
    `bow{display:{Name:'{"text":"A","color":"red"}'}}`,
    ['exact colours'],
  ],
])('%s for %s is %s, and loses %j', (source, version, command, lost) => {
  expect(giveCommand(itemIn(source), version)).toMatchObject({ command: `/give @p minecraft:${command}`, lost });
});

test('a component that Herald does not know is passed on as written', () => {
  expect(giveCommand(itemIn('bow[food={saturation:1.0f},!tool]'))).toEqual({
    command: '/give @p minecraft:bow[food={saturation:1.0f},!tool]',
    lost: [],
    unchecked: ['food', '!tool'],
  });
});

test.each([
  ['bow[enchantments={power:1,flame:1}]', 'bow{enchants=[flame,power]}', 'exact'],
  ['bow{owner:"Al"}', 'bow[custom_data={owner: Al}]', 'exact'],
  ['bread', 'bread{amount=3}', 'same item'],
  ['bow', 'bow[damage=1]', 'same material'],
  ['bow{owner:"Al"}', 'bow{owner:"Bo"}', 'same material'],
  ['bow', 'crossbow', 'different'],
])('%s and %s are %s', (a, b, likeness) => {
  expect(compareItems(itemIn(a), itemIn(b))).toBe(likeness);
});
