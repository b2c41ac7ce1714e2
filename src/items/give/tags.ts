import { ENCHANTMENTS } from '../facts/enchantments.ts';
import {
  ADDITIONAL_PARTS,
  type Enchantment,
  type Item,
  LORE_STYLE,
  type Modifier,
  NAME_STYLE,
  OPERATIONS,
  PARTS,
  type Profile,
  type Slot,
} from '../item.ts';
import { holdsPotion } from '../looks.ts';
import { compound, filled, ifSet, keptAs, list, rgb, uuidArray, uuidOf, type Writer } from './writer.ts';

/** A modifier could not yet name several slots, so it is written once for each. */
const GROUPS: Partial<Record<Slot, Slot[]>> = {
  hand: ['mainhand', 'offhand'],
  armor: ['head', 'chest', 'legs', 'feet'],
  body: ['chest'],
};

function modifierOf(modifier: Modifier, index: number, writer: Writer): string {
  const { attribute, amount, operation, slot } = modifier;
  const uuid = uuidOf(modifier, index);
  const half = (from: number): string =>
    `${BigInt.asIntN(64, BigInt(`0x${uuid.replaceAll('-', '').slice(from, from + 16)}`))}L`;
  return compound({
    AttributeName: writer.attribute(attribute),
    Name: '"herald"',
    Amount: `${amount}d`,
    Operation: String(OPERATIONS.indexOf(operation)),
    Slot: slot !== 'any' && writer.string(slot),
    ...(writer.has('1.16') ? { UUID: uuidArray(uuid) } : { UUIDMost: half(0), UUIDLeast: half(16) }),
  });
}

function ownerOf({ name, uuid, textures }: Profile, { string, has }: Writer): string {
  if (name && !uuid && !textures) return string(name);
  return compound({
    Name: ifSet(name, string),
    Id: ifSet(uuid, has('1.16') ? uuidArray : string),
    Properties: ifSet(textures, (value) => `{textures:[{Value:${string(value)}}]}`),
  });
}

function hideFlagsOf({ hidden }: Item, writer: Writer): string | false {
  const bits = hidden.map((part) =>
    PARTS.indexOf(part === 'stored_enchantments' || ADDITIONAL_PARTS.includes(part) ? 'additional' : part),
  );
  for (const bit of bits) if (bit >= 8) writer.lost.add(`hiding of ${PARTS[bit]}`);
  const flags = bits.reduce((sum, bit) => (bit < 8 ? sum | (1 << bit) : sum), 0);
  return flags > 0 && String(flags);
}

/** An item's `{Key:value,…}`, for versions before 1.20.5. */
export function writeTags(item: Item, writer: Writer): string {
  const { string, has } = writer;
  const idOf = (id: string): string =>
    has('1.13') ? string(id.replace('sweeping_edge', 'sweeping')) : `${ENCHANTMENTS.get(id)?.number}s`;
  const levels = (enchantments: readonly Enchantment[]): string | undefined =>
    list(
      writer
        .enchantments(enchantments)
        .map(({ id, level }) => compound({ id: idOf(id), lvl: `${Math.min(level, 32_767)}s` })),
    );
  const modifiers = item.modifiers?.flatMap((each) => GROUPS[each.slot]?.map((slot) => ({ ...each, slot })) ?? each);
  const color = ifSet(item.color, rgb);
  const { rarity, maxDamage, model, customModelData } = item;

  const notYet = {
    rarity,
    max_damage: maxDamage,
    item_model: model,
    'the lack of a glint': item.glint === false && item.enchantments.length > 0,
  };
  for (const [what, value] of Object.entries(notYet)) if (value) writer.lost.add(what);
  if (typeof customModelData === 'string') writer.lost.add('custom model data in words');

  return (
    filled({
      display: filled({
        Name: ifSet(item.customName ?? item.itemName, (name) => writer.text(name, NAME_STYLE, '1.13')),
        Lore: list(item.lore.map((line) => writer.text(line, LORE_STYLE, '1.14'))),
        color: !holdsPotion(item) && color,
      }),
      [has('1.13') ? 'Enchantments' : 'ench']:
        levels(item.enchantments) ?? (item.glint && (has('1.13') ? '[{}]' : '[]')),
      StoredEnchantments: levels(item.storedEnchantments),
      Potion: item.potion && writer.carries("the potion's type", '1.9') && string(item.potion),
      CustomPotionColor: holdsPotion(item) && color && writer.carries("the potion's colour", '1.11') && color,
      [has('1.20.2') ? 'custom_potion_effects' : 'CustomPotionEffects']: writer.effects(item.effects),
      AttributeModifiers: ifSet(
        modifiers,
        (all) => `[${writer.modifiers(all).map((each, index) => modifierOf(each, index, writer))}]`,
      ),
      Unbreakable: item.unbreakable && '1b',
      Damage: has('1.13') && ifSet(item.damage, String),
      CanDestroy: list(item.canBreak?.map(string) ?? []),
      CanPlaceOn: list(item.canPlaceOn?.map(string) ?? []),
      Trim:
        item.trim &&
        writer.carries('the trim', '1.20') &&
        compound({ pattern: string(item.trim.pattern), material: string(item.trim.material) }),
      SkullOwner: ifSet(item.profile, (profile) => ownerOf(profile, writer)),
      ...writer.book(item),
      CustomModelData:
        typeof customModelData === 'number' &&
        writer.carries('custom model data', '1.14') &&
        String(Math.trunc(customModelData)),
      HideFlags: hideFlagsOf(item, writer),
      ...keptAs(item, 'custom'),
      ...keptAs(item, 'tag'),
    }) ?? ''
  );
}
