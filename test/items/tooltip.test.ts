import { expect, test } from 'vitest';
import { hoveredItem } from '../../src/items/hovered.ts';
import { hasGlint, potionColor } from '../../src/items/looks.ts';
import { tooltipOf } from '../../src/items/tooltip.ts';
import { nameOfColor } from '../../src/text/colors.ts';
import { parse } from '../../src/text/parse.ts';
import { itemIn, wordsOf } from './lines.ts';

test.each([
  ['diamond_block', 'Block of Diamond'],
  ['diamond_sword', 'Diamond Sword||When in Main Hand:| 7 Attack Damage| 1.6 Attack Speed'],
  ['netherite_boots', 'Netherite Boots||When on Feet:|+3 Armor|+3 Armor Toughness|+1 Knockback Resistance'],
  [
    'stick[enchantments={mending:1,unbreaking:1,"mod:zap":2,sharpness:11,vanishing_curse:1}]',
    'Stick|Curse of Vanishing|Sharpness enchantment.level.11|Unbreaking I|Mending|Zap II',
  ],
  ['stick[enchantments={efficiency:5}]', 'Stick|Efficiency V||When in Main Hand:|+26 Mining Efficiency'],
  ['potion', 'Uncraftable Potion|No Effects'],
  ['splash_potion[potion_contents=water]', 'Splash Water Bottle|No Effects'],
  [
    'potion[potion_contents=strong_turtle_master]',
    'Potion of the Turtle Master|Slowness VI (00:20)|Resistance IV (00:20)||When Applied:|-90% Speed',
  ],
  ['lingering_potion{Potion:"long_poison"}', 'Lingering Potion of Poison|Poison (00:22)'],
  ['tipped_arrow{Potion:"strong_harming"}', 'Arrow of Harming|Instant Damage II'],
  [
    'potion{CustomPotionEffects:[{Id:20,Duration:72000},{Id:9,Duration:-1}]}',
    'Uncraftable Potion|Wither (01:00:00)|Nausea (∞)',
  ],
  [
    '<item material="potion" potion="poison"><effect duration="1m30s" amplifier="2">wither</effect></item>',
    'Potion of Poison|Wither II (01:30)',
  ],
  [
    '<item material="iron sword"><attribute slot="weapon.offhand" operation="multiply" amount="-0.125">generic.movementSpeed</attribute></item>',
    'Iron Sword||When in Off Hand:|-12.5% Speed',
  ],
  [
    'leather_boots[dyed_color=0xCD0000,!attribute_modifiers,damage=5]',
    'Leather Boots|Color: #CD0000|Durability: 60 / 65',
  ],
  ['bow[damage=5,unbreakable={}]', 'Bow|Unbreakable'],
  [
    'stick{CanDestroy:["#coal_ores"],CanPlaceOn:["tnt"]}',
    'Stick||Can break:|Coal Ore|Deepslate Coal Ore||Can be placed on:|TNT',
  ],
  ['written_book{title:"Rules",author:"Al",generation:1,pages:[]}', 'Rules|by Al|Copy of original'],
  ['player_head[profile=Al]', "Al's Head"],
  ['stick[trim={pattern:coast,material:gold}]', 'Stick|Upgrade: | Coast Armor Trim| Gold Material'],
  [
    `shulker_box[container=[${'{slot:0,item:{id:tnt,count:2}},'.repeat(7)}]]`,
    `Shulker Box|${'TNT x2|'.repeat(5)}and 2 more...`,
  ],
  [`emerald{display:{Name:'{"translate":"item.minecraft.diamond"}'}}`, 'Diamond'],
  ['iron_axe{Unbreakable:1b,Enchantments:[{id:smite,lvl:1}],CanDestroy:[stone],HideFlags:11}', 'Iron Axe|Unbreakable'],
  ['iron_axe[unbreakable={show_in_tooltip:false},attribute_modifiers={modifiers:[]}]', 'Iron Axe'],
  ['iron_axe[lore=[a],tooltip_display={hidden_components:[lore,"minecraft:attribute_modifiers"]}]', 'Iron Axe'],
  ['potion{effects=[speed{duration=300}];item-flags=[HIDE_ADDITIONAL_TOOLTIP]}', 'Uncraftable Potion'],
  ['<item material="iron axe" unbreakable="true" show-attributes="false"/>', 'Iron Axe|Unbreakable'],
  ['stone[hide_tooltip={}]', ''],
])('%s reads %s', (source, words) => {
  expect(wordsOf(itemIn(source))).toBe(words);
});

test.each([
  ['stick', 'white'],
  ['totem_of_undying', 'yellow'],
  ['stick[enchantments={binding_curse:1,smite:1}]', 'aqua red gray'],
  ['trident[enchantments={loyalty:1},attribute_modifiers=[]]', 'light_purple gray'],
  ['stick[rarity=epic,custom_name=A,lore=[B],unbreakable={}]', 'light_purple dark_purple blue'],
  ['wooden_hoe', 'white gray dark_green dark_green'],
  ['potion[potion_contents=turtle_master]', 'white red blue dark_purple red'],
  [
    'stick[attribute_modifiers=[{type:burning_time,amount:1},{type:scale,amount:1},{type:luck,amount:1}]]',
    'white gray red gray blue',
  ],
])('the lines of %s are %s', (source, colors) => {
  expect(
    tooltipOf(itemIn(source))
      .flatMap(([run]) => (run ? nameOfColor(run.color) : []))
      .join(' '),
  ).toBe(colors);
});

test.each([
  ['potion', '#385dc6'],
  ['potion{Potion:swiftness}', '#33ebff'],
  ['potion{Potion:turtle_master}', '#8d82e6'],
  ['potion{Potion:swiftness,CustomPotionColor:255}', '#0000ff'],
])('%s is %s', (source, color) => {
  expect(potionColor(itemIn(source))).toBe(color);
});

test.each([
  ['stick', false],
  ['nether_star', true],
  ['stick{Enchantments:[{}]}', true],
  ['stick 0 1 100 -10', true],
  ['stick[enchantments={smite:1},enchantment_glint_override=false]', false],
])('%s glints: %s', (source, glints) => {
  expect(hasGlint(itemIn(source))).toBe(glints);
});

test.each([
  `<hover:show_item:bow:1:'{display:{Name:"A"},Unbreakable:1b}'>x`,
  `<hover:show_item:bow:1:custom_name:'"A"':unbreakable:'{}'>x`,
  '{text:"x",hover_event:{action:"show_item",id:"bow",components:{custom_name:{text:"A"},unbreakable:{}}}}',
  '{"text":"x","hoverEvent":{"action":"show_item","contents":{"id":"bow","tag":"{display:{Name:A},Unbreakable:1b}"}}}',
  '{"text":"x","hoverEvent":{"action":"show_item","value":"{id:bow,Count:1b,tag:{display:{Name:A},Unbreakable:1b}}"}}',
])('a hover keeps its item only when asked: %s', (text) => {
  expect(parse(text)[0].hover).toStrictEqual({ action: 'show_item', id: 'minecraft:bow', count: 1 });
  expect(wordsOf(hoveredItem(parse(text, 'auto', { itemData: true })[0].hover).item)).toBe('A|Unbreakable');
});

test('a hover with broken data shows the bare item, and says so', () => {
  const { item, notes } = hoveredItem({ action: 'show_item', id: 'minecraft:bow', count: 1, tag: '{Damage:x}' });
  expect([wordsOf(item), notes]).toEqual([
    'Bow',
    ['The hovered minecraft:bow is drawn without its data: expected a number, not "x".'],
  ]);
});

test.each([
  ['<book><title>`6Rules</title><author>`cStaff</author></book>', 'Rules|by Staff|Original'],
  [`stick{display:{Name:'{"text":"§6Wand"}',Lore:['{"text":"§7Old §land§r odd"}']}}`, 'Wand|Old and odd'],
])('section codes in %s are colours, not words', (source, words) => {
  expect(wordsOf(itemIn(source))).toBe(words);
  expect(tooltipOf(itemIn(source))[0]).toMatchObject([{ color: '#ffaa00' }]);
});
