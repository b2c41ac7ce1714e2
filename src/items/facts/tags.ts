import { shortKey } from '../../text/ids.ts';
import { durabilityOf, MATERIALS } from './materials.ts';

const TREES = ['oak', 'spruce', 'birch', 'jungle', 'acacia', 'dark_oak', 'pale_oak', 'mangrove', 'cherry'];
const WOODS = `(?:${TREES.join('|')}|bamboo|crimson|warped)`;
const ARMOUR = '.*_(?:helmet|chestplate|leggings|boots)';
const DIGGING = '.*_(?:axe|pickaxe|shovel|hoe)';
const HEADS = '.*_(?:head|skull)';

/** Tags that hold whatever ends in their name, less its plural s: `swords` holds `iron_sword`. */
const BY_ENDING =
  `anvil arrows axes banners beds boats bundles buttons candles chest_boats doors dyes fence_gates fences
  hanging_signs hoes leaves pickaxes planks rails saplings shovels shulker_boxes slabs spears stairs swords trapdoors walls
  wool pressure_plates concrete_powder`.split(/\s+/);
const WOODEN = ['buttons', 'doors', 'fences', 'pressure_plates', 'slabs', 'stairs', 'trapdoors'];
const ORES = ['coal', 'copper', 'diamond', 'emerald', 'gold', 'iron', 'lapis', 'redstone'];

const ending = (tag: string): string => `${tag.replace(/(?<=box)es$|s$/, '')}s?`;

/** The game's tags whose members follow from their names. The game keeps the lists on the server, out of Herald's reach. */
const PATTERNS: Record<string, string> = {
  ...Object.fromEntries(BY_ENDING.map((tag) => [tag, `(?:.*_)?${ending(tag)}`])),
  ...Object.fromEntries(WOODEN.map((tag) => [`wooden_${tag}`, `${WOODS}_${ending(tag)}`])),
  ...Object.fromEntries(ORES.map((ore) => [`${ore}_ores`, `(?:.*_)?${ore}_ore`])),
  ...Object.fromEntries(TREES.map((tree) => [`${tree}_logs`, `(?:stripped_)?${tree}_(?:log|wood)`])),
  boats: '.*_(?:boat|raft)',
  chest_boats: '.*_chest_(?:boat|raft)',
  logs: '.*_(?:log|wood|hyphae)|.*(?:crimson|warped)_stem',
  logs_that_burn: '.*_(?:log|wood)',
  signs: `${WOODS}_sign`,
  wool_carpets: '(?!.*moss).*_carpet',
  terracotta: '(?!.*glazed).*terracotta',
  sand: '(?:red_|suspicious_)?sand',
  coals: '(?:char)?coal',
  fishes: '(?:cooked_)?(?:cod|salmon)|pufferfish|tropical_fish',
  music_discs: 'music_disc_.*',
  decorated_pot_sherds: '.*_pottery_sherd',
  trim_templates: '.*_armor_trim_smithing_template',
  skulls: HEADS,
  head_armor: '.*_helmet',
  chest_armor: '.*_chestplate',
  leg_armor: '.*_leggings',
  foot_armor: '.*_boots',
  trimmable_armor: ARMOUR,
  'enchantable/armor': ARMOUR,
  'enchantable/bow': 'bow',
  'enchantable/chest_armor': '.*_chestplate',
  'enchantable/crossbow': 'crossbow',
  'enchantable/equippable': `${ARMOUR}|${HEADS}|elytra|carved_pumpkin`,
  'enchantable/fire_aspect': '.*_(?:sword|spear)|mace',
  'enchantable/fishing': 'fishing_rod',
  'enchantable/foot_armor': '.*_boots',
  'enchantable/head_armor': '.*_helmet',
  'enchantable/leg_armor': '.*_leggings',
  'enchantable/lunge': '.*_spear',
  'enchantable/mace': 'mace',
  'enchantable/melee_weapon': '.*_(?:sword|spear)',
  'enchantable/mining': `${DIGGING}|shears`,
  'enchantable/mining_loot': DIGGING,
  'enchantable/sharp_weapon': '.*_(?:sword|spear|axe)',
  'enchantable/sweeping': '.*_sword',
  'enchantable/trident': 'trident',
  'enchantable/weapon': '.*_(?:sword|spear|axe)|mace',
};

const WEARING = MATERIALS.filter((name) => durabilityOf(name) && name !== 'wolf_armor').join('|');

const TAGS = new Map(
  Object.entries({
    ...PATTERNS,
    'enchantable/durability': WEARING,
    'enchantable/vanishing': `${WEARING}|${HEADS}|compass|carved_pumpkin`,
  }).map(([tag, pattern]) => [tag, new RegExp(`^(?:${pattern})$`)]),
);

export const TAG_NAMES = [...TAGS.keys()];

/** `#minecraft:logs`, `minecraft:logs` or `LOGS` as `logs`. */
export const tagName = (tag: string): string => shortKey(tag.toLowerCase().replace(/^#/, ''));

export const isInTag = (tag: string, id: string): boolean => TAGS.get(tagName(tag))?.test(shortKey(id)) ?? false;

/** The id itself or, for a tag, a member to show in its place. */
export function exampleOf(id: string): string {
  const member = id.startsWith('#') && MATERIALS.find((name) => isInTag(id, name));
  return member ? `minecraft:${member}` : id;
}
