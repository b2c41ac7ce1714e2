// Items in every syntax, and the rules that match them.
import { readBook } from '../../../src/items/book.ts';
import { giveCommand } from '../../../src/items/give/index.ts';
import { readRules } from '../../../src/items/match/index.ts';
import { readItems } from '../../../src/items/read.ts';
import { readMenu } from '../../../src/items/syntaxes/tubing.ts';
import { itemIn, wordsOf } from '../../items/lines.ts';
import { type Parser, pieces } from '../harness.ts';
import { DATA, YAML } from './alphabets.ts';

const XML = pieces('< > </ /> <a> </a> = " & &amp; &#0; <!-- --> <![CDATA[ <? a="b" ${ } : ,');
const sword = itemIn('iron_sword[lore=["a"],enchantments={sharpness:3},custom_data={a:{b:5.5d}}]');

const items = (alphabet, ...seeds): Parser => ({
  seeds,
  alphabet,
  read: (input) =>
    readItems(input)
      .items.slice(0, 3)
      .map((item) => [wordsOf(item), giveCommand(item), giveCommand(item, '1.12')]),
});

export const ITEMS: Record<string, Parser> = {
  'vanilla items': items(
    DATA,
    `/give @a[tag=x] bow{display:{Name:'{"text":"A"}',Lore:['"B"'],color:1},Enchantments:[{id:"power",lvl:5s}]} 2`,
    '# a\npotion[potion_contents={custom_effects:[{id:"speed",duration:20}]},attribute_modifiers=[{type:"armor",amount:1}],!tool] 2',
    'Al has the following entity data: [{count: 2, id: "bow", components: {lore: ["a", <...>], damage: 1}}]',
    `{title:'"Deal"',requestedItems:[{id:"#logs",Count:4}],paymentItems:[{id:"bow"}],ordered:3}`,
  ),
  'item lines': items(
    DATA,
    'give-item{item=bow{amount=2; display-name=<b>A; lore=[B]; enchants=[minecraft:power:5]; color=1,2,3}}',
    '!minecraft:bow 0 2:5 100 Lifesteal:2,-10 . {ench:[{id:48,lvl:5}]}',
    'wool:14\ngold sword',
  ),
  'items in YAML': items(
    YAML,
    '# kit\nprize:\n  item: BOW\n  amount: 2\n  lore:\n    - B\n  enchants:\n    power: 5\n',
    'ale:\n  alcohol: 5\n  potion-attributes:\n    name: a/b/c\n    color: 001100\n    lore: [+d]\n  effects: [+nausea/200/0]',
  ),
  'items in XML': items(
    XML,
    '<?xml version="1.0"?><kit><item material="potion" name="`6A" enchantment="power:2;mending"><effect duration="1m30s">speed</effect></item></kit>',
  ),
  menus: {
    seeds: [
      '<TubingGui size="18"><title color="&6">A</title><GuiItem slot="0" material="PAPER" if="${a}"><Lore><LoreLine permission="b">c</LoreLine></Lore></GuiItem></TubingGui>',
    ],
    alphabet: XML,
    read: readMenu,
  },
  books: {
    seeds: [
      '<book><title>A</title><author>B</author><pages><page>c</page></pages></book>',
      'written_book{title:"A",pages:[\'"b"\']}',
    ],
    alphabet: [...XML, ...DATA],
    read: readBook,
  },
  'match rules': {
    seeds: [
      'material: [bow], has-name: true',
      'not:\n  contains-enchants: {SHARPNESS: [1, 3]}\nnbt-double: a;;b;;>=;;5.5',
    ],
    alphabet: YAML,
    read: (input) => readRules(input)(sword),
  },
};
