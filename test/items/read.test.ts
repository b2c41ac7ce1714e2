import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareItems } from '../../src/items/compare.ts';
import { giveCommand } from '../../src/items/give/index.ts';
import { readItems } from '../../src/items/read.ts';
import { readMenu } from '../../src/items/syntaxes/tubing.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { itemIn, refusalOf, wordsOf } from './lines.ts';

const GOLD = '#ffaa00';
const PURPLE = '#aa00aa';

const BOWS = [
  [
    'a /give command',
    `/give @p bow{display:{Name:'{"text":"A"}',Lore:['"B"']},Enchantments:[{id:"minecraft:power",lvl:5s}]} 2`,
  ],
  ['a /give command', `bow[custom_name='{"text":"A"}',lore=['"B"'],enchantments={levels:{"minecraft:power":5}}] 2`],
  [
    'a /give command',
    'give @a[tag=x, limit=1] minecraft:bow[custom_name={text:"A"},lore=["B"],enchantments={power:5}] 2',
  ],
  ['a /give command', '/give Al minecraft:bow 2 0 {display:{Name:"A",Lore:["B"]},ench:[{id:48,lvl:5}]}'],
  [
    'the output of /data get',
    `[Mayor] Al has the following entity data: {id: "minecraft:bow", Count: 2b, tag: {Damage: 0, display: {Name: '{"text":"A"}', Lore: ['"B"']}, Enchantments: [{lvl: 5s, id: "minecraft:power"}]}}`,
  ],
  [
    'the output of /data get',
    '{count: 2, id: "minecraft:bow", components: {"minecraft:custom_name": "A", "minecraft:lore": ["B"], "minecraft:enchantments": {"minecraft:power": 5}}}',
  ],
  ['a BattleArena item line', 'bow{amount=2;display-name=A;lore=[B];enchants=[power:5]}'],
  [
    'a BattleArena item line',
    '```\ngive-item{item=bow{amount=2; display-name=A; lore=[B]; enchantments=[minecraft:power:5]}}\n```',
  ],
  [
    "BattleArena's YAML",
    '\ufeff# kit\r\nprize:\r\n  item: BOW\r\n  amount: 2\r\n  display-name: A\r\n  lore:\r\n    - B\r\n  enchants:\r\n    power: 5\r\n',
  ],
  [
    "PGM's XML",
    '<?xml version="1.0"?><kit><item material="bow" amount="2" name="A" lore="B"><enchantment level="5">arrow damage</enchantment></item></kit>',
  ],
  ['a DvZ item line', '!minecraft:bow 0 2 100 -1 . {display:{Name:"A",Lore:["B"]},ench:[{id:48,lvl:5}]}'],
];

test.each(BOWS)('the same bow is read from %s: %s', (syntax, source) => {
  expect(readItems(source)).toMatchObject({ syntax, notes: [] });
  expect(itemIn(source)).toMatchObject({
    id: 'minecraft:bow',
    count: 2,
    customName: [{ text: 'A', italic: true }],
    lore: [[{ text: 'B', italic: true, color: PURPLE }]],
    enchantments: [{ id: 'minecraft:power', level: 5 }],
  });
  expect(compareItems(itemIn(source), itemIn(BOWS[0][1]))).toBe('exact');
});

test.each([
  ['gold sword', 'golden_sword'],
  ['GOLDEN_SWORD', 'golden_sword'],
  ['minecraft:golden_sword', 'golden_sword'],
  ['283', 'golden_sword'],
  ['gold ingot', 'gold_ingot'],
  ['diamond spade', 'diamond_shovel'],
  ['WOOD_AXE', 'wooden_axe'],
  ['snow ball', 'snowball'],
  ['sulphur', 'gunpowder'],
  ['wool:14', 'red_wool'],
  ['INK_SACK:1', 'red_dye'],
  ['skull item:3', 'player_head'],
  ['grass_path', 'dirt_path'],
  ['<item material="log" damage="2"/>', 'birch_log'],
  ['potion 16421', 'splash_potion'],
])('%s is %s', (source, id) => {
  expect(itemIn(source).id).toBe(`minecraft:${id}`);
});

test.each([
  ['stick{display-name=<!i><gold>A}', { text: 'A', color: GOLD }],
  ['stick{display-name=<gold>A}', { text: 'A', color: GOLD, italic: true }],
  ['stick{display-name=[VIP] a, b}', { text: '[VIP] a, b', italic: true }],
  ['<item material="stick" name="`6A &amp; B &6"/>', { text: 'A & B &6', color: GOLD }],
  ['stick[custom_name={text:"A",italic:0b}]', { text: 'A' }],
  ['stick[custom_name="[1] {a}"]', { text: '[1] {a}', italic: true }],
  [
    '<GuiItem material="STICK"><name><t color="&6">A </t>\n<t color="&6">B</t></name></GuiItem>',
    { text: 'A B', color: GOLD },
  ],
])('%s has the name %j', (source, run) => {
  expect(itemIn(source).customName).toEqual([run]);
});

test.each([
  ['bow[food={nutrition:1},!tool,custom_data={owner:"Al"}]', 'Not shown: food, !tool, owner.'],
  ['bow{RepairCost:2,display:{Odd:1}}', 'Not shown: RepairCost, display.Odd.'],
  ['bow[attribute_modifiers=[{type:"mana",amount:1}]]', 'Not shown: attribute mana.'],
  ['bow{glow=true;constructor=1}', 'Not shown: glow, constructor.'],
  [
    '<item material="egg" grenade="true" constructor="x"><sparkle/></item>',
    'Not shown: grenade, constructor, <sparkle>.',
  ],
  [
    'stone 0 2:5 50 Lifesteal:2,-10 dvz.king',
    'Not shown: a random count of up to 5, a chance of 50%, custom enchantment Lifesteal 2, permission dvz.king.',
  ],
  ['minecraft:dimond', 'Herald does not know the item minecraft:dimond. Did you mean diamond?'],
  ['<item material="lever">', '<item> is never closed. The plugin will need </item>.'],
  [
    '{id:"stone",components:{lore:["a",<...>]}}',
    'The server cut a long list short with <...>, so the end of it is missing.',
  ],
])('%s is noted', (source, note) => {
  expect(readItems(source).notes).toEqual([note]);
});

test.each([
  ['/give @p bow[lore=["a"', 'a /give command, at line 1, column 23: expected a comma or ].'],
  ['/give @p bow[damage=lots]', 'a /give command, at line 1, column 21: expected a number, not "lots".'],
  [
    'give @p bow\ngive @p dimond',
    'a /give command, at line 2, column 9: "dimond" is not a material. Did you mean diamond?',
  ],
  [
    `bow{display:{Name:'{"text":"A"'}}`,
    'a /give command, at line 1, column 19: the text in this value is broken JSON: expected a comma or }.',
  ],
  ['/give @p bow 0', 'a /give command, at line 1, column 14: expected a whole number from 1 up, not "0".'],
  [
    '{id:"bow",components:{rarity:"shiny"}}',
    'the output of /data get, at line 1, column 30: "shiny" is not a rarity. Choose from common, uncommon, rare, epic.',
  ],
  ['bow{amount=2;lore=[a}', 'a BattleArena item line, at line 1, column 19: this [ is never closed.'],
  [
    'bow{enchants=[mending,powr:2]}',
    'a BattleArena item line, at line 1, column 23: "powr" is not an enchantment. Did you mean power?',
  ],
  [
    'a:\n  item: bow\n  display-name: &6Bow',
    "BattleArena's YAML, at line 3, column 17: YAML reads &6Bow as an anchor, and drops it. Put the text in 'single quotes'.",
  ],
  [
    'item: bow\ncolor: #ff0000',
    "BattleArena's YAML, at line 2, column 8: YAML reads that colour as a comment. Put the text in 'single quotes'.",
  ],
  ['<item material="bow" amount="x"/>', `PGM's XML, at line 1, column 30: expected a number, not "x".`],
  [
    '<item material="bow">\n<enchantment>power</item>',
    "PGM's XML, at line 2, column 19: expected </enchantment> before this.",
  ],
  [
    '<item material="bow/>',
    "PGM's XML, at line 1, column 1: this tag is never finished. Look for a missing quote or >.",
  ],
  [
    '<!DOCTYPE a [<!ENTITY b "c">]><item material="bow" name="&b;"/>',
    "PGM's XML, at line 1, column 1: Herald takes no DOCTYPE, since one can declare entities. Remove it.",
  ],
  [
    'item:\u00a0bow',
    "BattleArena's YAML, at line 1, column 6: this is a no-break space, as web pages have. Type a plain one.",
  ],
  [
    'player_head[profile={id:[I;1,2]}]',
    'a /give command, at line 1, column 21: a UUID is a list of four numbers, not 2.',
  ],
  ['stone 0 1 150', 'a DvZ item line, at line 1, column 11: expected a chance from 0 to 100, not "150".'],
  [
    'potion-attributes.name: a/b',
    'a brewing recipe, at line 1, column 25: expected one value, or three as in Bad/Good/Excellent, not "a/b".',
  ],
  [
    '{requestedItems:[{Count:1}],paymentItems:[]}',
    'a Wares agreement, at line 1, column 18: an item needs an id, as in {id:"minecraft:stone"}.',
  ],
])('%s is refused with its syntax and place', (source, message) => {
  expect(refusalOf(() => readItems(source)).message.split('\n')[0]).toBe(`Read as ${message}`);
});

const aliases = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`).join('\n');

test.each([
  ['size', `bow{lore=[${'a'.repeat(70_000)}]}`, 'a BattleArena item line, at line 1, column 65537', '64 KiB'],
  ['size in bytes', `bow\r\n${'é'.repeat(40_000)}`, "a material's name, at line 2, column 32766", '64 KiB'],
  ['SNBT depth', `bow{a:${'['.repeat(5000)}`, 'a /give command, at line 1, column 262', '256 levels'],
  ['XML depth', '<a>'.repeat(5000), "PGM's XML, at line 1, column 769", '256 levels'],
  ['YAML depth', `a: ${'['.repeat(300)}${']'.repeat(300)}`, "BattleArena's YAML, at line 1, column 260", '256 levels'],
  [
    'YAML depth, far past it',
    `a: ${'['.repeat(5000)}${']'.repeat(5000)}`,
    "BattleArena's YAML, at line 1",
    '256 levels',
  ],
  [
    'give-item depth',
    `${'give-item{item='.repeat(300)}bow${'}'.repeat(300)}`,
    'a BattleArena item line, at line 1, column 3841',
    '256 levels',
  ],
  ['depth in a name', `bow{name=${'<b>'.repeat(300)}}`, 'a BattleArena item line, at line 1, column 10', '256 levels'],
  ['aliases', `a0: &a0 x\n${aliases}\nz: *a12`, "BattleArena's YAML, at line 7, column 10", '256 KiB'],
])('the limit of %s is stated, with the syntax and the place', (_, source, place, limit) => {
  expect(refusalOf(() => readItems(source)).message).toMatch(new RegExp(`^Read as ${place}\\b.* limit of ${limit}`));
});

test('a damaged input is read or refused, and never crashes', () => {
  const damaged = fc.tuple(
    fc.constantFrom(...BOWS.map(([, source]) => source)),
    fc.nat(150),
    fc.nat(6),
    fc.constantFrom(...'{}[]<>"\':=;,&- \n', ''),
  );
  fc.assert(
    fc.property(damaged, ([source, at, length, mark]) => {
      try {
        for (const item of readItems(source.slice(0, at) + mark + source.slice(at + length)).items)
          [wordsOf(item), giveCommand(item), giveCommand(item, '1.12')];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }),
    { seed: 9, numRuns: 1500 },
  );
});

test('a config gives all of its items, and nothing else', () => {
  const config =
    'name: Archer\nitems:\n- bow\n- arrow 0 16\nhelmet: iron_helmet\nevents:\n- teleport{to=spawn}\n- give-item{item=bread}';
  expect(readItems(config).items.map(({ id, count }) => `${count} ${id}`)).toEqual([
    '1 minecraft:bow',
    '16 minecraft:arrow',
    '1 minecraft:iron_helmet',
    '1 minecraft:bread',
  ]);
});

test('a brew has a tooltip for each quality', () => {
  const recipe = `recipes:\n  ale:\n    alcohol: 5\n    potion-attributes:\n      name: Slop/<gold>Ale</gold>/Fine Ale\n      color: 001100\n      lore: [First, +Sour, ++ Fair, +++Rich]\n    effects: [+nausea/200/0]`;
  const { items, captions, notes } = readItems(recipe);
  expect(items.map(wordsOf)).toEqual(['Slop|Nausea (00:10)|First|Sour', 'Ale|First|Fair', 'Fine Ale|First|Rich']);
  expect([captions, items[0].color, notes]).toEqual([['Bad', 'Good', 'Excellent'], '#001100', ['Not shown: alcohol.']]);
});

test('an agreement has its texts, wares and terms', () => {
  const fields = `title:'{"text":"Deal"}',buyerName:'"Osric"',seal:"red",requestedItems:[{id:"#logs",Count:4,TagMatching:"strong"}],paymentItems:[{id:"air"}],ordered:3`;
  for (const source of [
    `/give @s wares:delivery_agreement{${fields}}`,
    `{id:"wares:delivery_agreement",tag:{${fields}}}`,
    fields,
  ]) {
    expect(readItems(source)).toMatchObject({
      notes: ['Not shown: seal.'],
      agreement: {
        title: [{ text: 'Deal' }],
        buyerName: [{ text: 'Osric' }],
        requested: [{ id: '#minecraft:logs', count: 4, matching: 'strong' }],
        payment: [],
        ordered: 3,
      },
    });
  }
});

describe('a menu', () => {
  const xml = `<TubingGui size="18"><title color="&6">Shop</title>
    <GuiItem slot="0" material="PAPER" onLeftClick="buy&id=1"><Lore>
      <LoreLine>&bAll</LoreLine><LoreLine permission="staff">Staff</LoreLine><LoreLine if="false">Never</LoreLine>
    </Lore></GuiItem>
    <GuiItem slot="17" material="BOOK" if="\${open}"/></TubingGui>`;
  const shown = (flipped) => [...readMenu(xml, flipped).slots].map(([slot, item]) => `${slot} ${wordsOf(item)}`);

  test('has its size, title and switches', () => {
    expect(readMenu(xml)).toMatchObject({
      rows: 2,
      title: [{ text: 'Shop', color: GOLD }],
      notShown: ['onLeftClick'],
      switches: [
        { label: 'permission staff', isOn: true },
        { label: 'if false', isOn: false },
        { label: 'if ${open}', isOn: true },
      ],
    });
  });

  test('follows its switches', () => {
    expect([shown([]), shown([0, 1, 2])]).toEqual([['0 Paper|All|Staff', '17 Book'], ['0 Paper|All|Never']]);
  });

  test.each([
    ['size="18"', 'size="20"', 'line 1, column 18: expected a multiple of 9, not "20".'],
    ['slot="17"', 'slot="18"', 'line 5, column 20: expected a whole number from 0 to 17, not "18".'],
  ])('is refused with %s as %s', (right, wrong, message) => {
    expect(() => readMenu(xml.replace(right, wrong))).toThrow(`Read as Tubing XML, at ${message}`);
  });
});

test.each([
  ['Block of Diamond', 'diamond_block'],
  ["Jack o'Lantern", 'jack_o_lantern'],
  ['Bottle o’ Enchanting', 'experience_bottle'],
  ['<item material="raw beef"/>', 'beef'],
  ['steak', 'cooked_beef'],
  ['map', 'map'],
])('the English name %s is %s', (source, name) => {
  expect(itemIn(source).id).toBe(`minecraft:${name}`);
});

test('an English name that many items share names none of them', () => {
  expect(() => itemIn('Music Disc')).toThrow('is not a material');
});

test('a component that is given twice is refused, as in the game', () => {
  expect(() => itemIn('bow[damage=1,minecraft:damage=2]')).toThrow('"damage" is given twice');
});
