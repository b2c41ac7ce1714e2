import { shortKey } from '../../text/ids.ts';
import type { Rarity } from '../item.ts';

const anyOf = (names: string): RegExp => new RegExp(`^minecraft:(?:${names.trim().split(/\s+/).join('|')})$`);

/** The first that fits counts. */
const RARE_MATERIALS: readonly (readonly [Rarity, RegExp])[] = [
  [
    'epic',
    anyOf(`elytra dragon_head dragon_egg heavy_core mace silence_armor_trim_.* barrier light jigsaw structure_block
      structure_void .*command_block.* debug_stick knowledge_book test_.*block`),
  ],
  [
    'rare',
    anyOf(`enchanted_golden_apple enchanted_book trident nether_star beacon wither_skeleton_skull
      (skull|mojang|flow|guster)_banner_pattern (ward|eye|vex|spire)_armor_trim_.*
      music_disc_(pigstep|otherside|creator|lava_chicken)`),
  ],
  [
    'uncommon',
    anyOf(`chainmail_.* .*_pottery_sherd .*_smithing_template music_disc_.* disc_fragment_5 .*_head skeleton_skull
      (creeper|piglin)_banner_pattern sniffer_egg recovery_compass nautilus_shell echo_shard ominous_bottle goat_horn
      experience_bottle heart_of_the_sea totem_of_undying dragon_breath conduit`),
  ],
];

const GLINTING = anyOf(
  'enchanted_golden_apple enchanted_book written_book experience_bottle nether_star end_crystal debug_stick',
);

export const ownRarity = (id: string): Rarity => RARE_MATERIALS.find(([, names]) => names.test(id))?.[0] ?? 'common';
export const glintsByItself = (id: string): boolean => GLINTING.test(id);

export const TRIM_COLORS = new Map(
  Object.entries({
    amethyst: '#9a5cc6',
    copper: '#b4684d',
    diamond: '#6eecd2',
    emerald: '#11a036',
    gold: '#deb12d',
    iron: '#ececec',
    lapis: '#416e97',
    netherite: '#625859',
    quartz: '#e3d4c4',
    redstone: '#971607',
    resin: '#fc7812',
  }),
);

/** The discs that are not C418's, whose titles are their ids. */
const SONGS = new Map(
  Object.entries({
    '5': 'Samuel Åberg - 5',
    creator: 'Lena Raine - Creator',
    creator_music_box: 'Lena Raine - Creator (Music Box)',
    lava_chicken: 'Hyper Potions - Lava Chicken',
    otherside: 'Lena Raine - otherside',
    pigstep: 'Lena Raine - Pigstep',
    precipice: 'Aaron Cherof - Precipice',
    relic: 'Aaron Cherof - Relic',
    tears: 'Amos Roddy - Tears',
  }),
);

export function songOf(id: string): string | undefined {
  const disc = /^music_disc_(.+)/.exec(shortKey(id))?.[1];
  return disc && (SONGS.get(disc) ?? `C418 - ${disc}`);
}
