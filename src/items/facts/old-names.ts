/** Ids that the game has changed since 1.13, with the version that changed them and, if later, the one that brought them. */
export const RENAMED: readonly (readonly [before: string, now: string, changedIn: string, since?: string])[] = [
  ['sign', 'oak_sign', '1.14'],
  ['rose_red', 'red_dye', '1.14'],
  ['dandelion_yellow', 'yellow_dye', '1.14'],
  ['cactus_green', 'green_dye', '1.14'],
  ['zombie_pigman_spawn_egg', 'zombified_piglin_spawn_egg', '1.16'],
  ['grass_path', 'dirt_path', '1.17'],
  ['grass', 'short_grass', '1.20.3'],
  ['scute', 'turtle_scute', '1.20.5'],
  ['chain', 'iron_chain', '1.21.9', '1.16'],
];

/** Bukkit's names from before 1.13 that follow no rule, each with an id of the game's, from then or now. */
// biome-ignore format: many short pairs
export const BUKKIT_NAMES: Readonly<Record<string, string>> = {
  book_and_quill: 'writable_book', carrot_stick: 'carrot_on_a_stick', clay_brick: 'brick', cobble_wall: 'cobblestone_wall',
  command: 'command_block', diode: 'repeater', empty_map: 'map', enchantment_table: 'enchanting_table',
  ender_portal_frame: 'end_portal_frame', ender_stone: 'end_stone', exp_bottle: 'experience_bottle',
  explosive_minecart: 'tnt_minecart', eye_of_ender: 'ender_eye', fireball: 'fire_charge', firework: 'firework_rocket',
  gold_plate: 'light_weighted_pressure_plate', gold_record: 'music_disc_13', green_record: 'music_disc_cat',
  grilled_pork: 'cooked_porkchop', hard_clay: 'terracotta', ink_sack: 'dye', iron_fence: 'iron_bars',
  iron_plate: 'heavy_weighted_pressure_plate', leash: 'lead', long_grass: 'tallgrass', monster_egg: 'spawn_egg',
  mushroom_soup: 'mushroom_stew', mycel: 'mycelium', nether_fence: 'nether_brick_fence', nether_stalk: 'nether_wart',
  piston_base: 'piston', piston_sticky_base: 'sticky_piston', pork: 'porkchop', powered_minecart: 'furnace_minecart',
  rails: 'rail', raw_beef: 'beef', raw_chicken: 'chicken', raw_fish: 'fish', red_rose: 'red_flower',
  redstone_comparator: 'comparator', redstone_lamp_off: 'redstone_lamp', redstone_torch_on: 'redstone_torch',
  seeds: 'wheat_seeds', smooth_brick: 'stonebrick', smooth_stairs: 'stone_brick_stairs',
  stained_clay: 'stained_hardened_clay', step: 'stone_slab', stone_plate: 'stone_pressure_plate',
  storage_minecart: 'chest_minecart', sulphur: 'gunpowder', thin_glass: 'glass_pane', totem: 'totem_of_undying',
  watch: 'clock', wood: 'planks', wood_plate: 'oak_pressure_plate', wood_stairs: 'oak_stairs', wood_step: 'wooden_slab',
  workbench: 'crafting_table',
};
