import { ownModifiers } from '../facts/gear.ts';
import {
  ADDITIONAL_PARTS,
  type Enchantment,
  hiddenParts,
  type Item,
  LORE_STYLE,
  type Modifier,
  NAME_STYLE,
  type Part,
  type Profile,
} from '../item.ts';
import { holdsPotion, isUnsigned } from '../looks.ts';
import {
  compound,
  type Fields,
  filled,
  ifSet,
  keptAs,
  list,
  pairsOf,
  rgb,
  uuidArray,
  uuidOf,
  type Writer,
} from './writer.ts';

/** Before 1.21.5 these had no switch of their own. */
const ALWAYS_SHOWN: readonly Part[] = ['lore', 'damage', 'jukebox_playable'];

function modifierOf(modifier: Modifier, index: number, writer: Writer): string {
  const { attribute, amount, operation, slot, id = `herald:${slot}_${index + 1}`, display } = modifier;
  const shown = display === 'hidden' ? '{type:"hidden"}' : display && `{type:"override",value:${writer.text(display)}}`;
  return compound({
    type: writer.attribute(attribute),
    ...(writer.has('1.21')
      ? { id: writer.string(id) }
      : { uuid: uuidArray(uuidOf(modifier, index)), name: writer.string(id) }),
    amount: `${amount}d`,
    operation: writer.string(operation),
    slot: slot !== 'any' && writer.string(slot),
    display: writer.has('1.21.6') && shown,
  });
}

const profileOf = ({ name, uuid, textures }: Profile, { string }: Writer): string =>
  compound({
    name: ifSet(name, string),
    id: ifSet(uuid, uuidArray),
    properties: ifSet(textures, (value) => `[{name:"textures",value:${string(value)}}]`),
  });

function modelDataOf(data: number | string, writer: Writer): string | undefined {
  if (typeof data === 'number') return writer.has('1.21.4') ? `{floats:[${data}f]}` : String(Math.trunc(data));
  return writer.carries('custom model data in words', '1.21.4') ? `{strings:[${writer.string(data)}]}` : undefined;
}

function hidingOf(item: Item, writer: Writer): Fields {
  const parts = hiddenParts(item);
  const isAllHidden = parts.delete('tooltip');
  if (writer.has('1.21.5')) {
    return {
      tooltip_display: filled({
        hide_tooltip: isAllHidden && 'true',
        hidden_components: list([...parts].map(writer.string)),
      }),
    };
  }
  for (const part of ALWAYS_SHOWN) if (parts.has(part)) writer.lost.add(`hiding of ${part}`);
  return {
    hide_tooltip: isAllHidden && '{}',
    hide_additional_tooltip: ADDITIONAL_PARTS.some((part) => parts.has(part)) && '{}',
  };
}

/** An item's `[key=value,…]`, for 1.20.5 and later. */
export function writeComponents(item: Item, writer: Writer): string {
  const { string, has } = writer;
  const hides = (part: Part): Fields => ({ show_in_tooltip: !has('1.21.5') && item.hidden.includes(part) && 'false' });
  /** Until 1.21.5 the value lay under `key`, beside the switch that hides it. */
  const wrapped = (part: Part, key: string, value: string | undefined): Fields => ({
    [part]: value && (has('1.21.5') ? value : compound({ [key]: value, ...hides(part) })),
  });
  const levels = (enchantments: readonly Enchantment[]): string | undefined =>
    filled(
      Object.fromEntries(
        writer.enchantments(enchantments).flatMap(({ id, level }) => {
          if (level > 255) writer.lost.add('levels above 255');
          return level > 0 ? [[id, String(Math.min(level, 255))]] : [];
        }),
      ),
    );
  const blocks = (ids: readonly string[] = []): string | undefined =>
    list(ids.map((id) => compound({ blocks: string(id) })));
  // The switch that hides modifiers replaces the material's own, so they are written out with it.
  const modifiers =
    item.modifiers ?? (hides('attribute_modifiers').show_in_tooltip ? ownModifiers(item.id) : undefined);
  const color = ifSet(item.color, rgb);

  const components = pairsOf({
    custom_name: ifSet(item.customName, (name) => writer.text(name, NAME_STYLE)),
    item_name: ifSet(item.itemName, (name) => writer.text(name)),
    lore: list(item.lore.map((line) => writer.text(line, LORE_STYLE))),
    rarity: ifSet(item.rarity, string),
    ...wrapped('enchantments', 'levels', levels(item.enchantments)),
    ...wrapped('stored_enchantments', 'levels', levels(item.storedEnchantments)),
    enchantment_glint_override: ifSet(item.glint, String),
    potion_contents: filled({
      potion: item.potion !== 'minecraft:empty' && ifSet(item.potion, string),
      custom_color: holdsPotion(item) && color,
      custom_effects: writer.effects(item.effects),
    }),
    ...wrapped('dyed_color', 'rgb', holdsPotion(item) ? undefined : color),
    ...wrapped(
      'attribute_modifiers',
      'modifiers',
      ifSet(modifiers, (all) => `[${writer.modifiers(all).map((each, index) => modifierOf(each, index, writer))}]`),
    ),
    unbreakable: item.unbreakable && compound(hides('unbreakable')),
    damage: ifSet(item.damage, String),
    max_damage: ifSet(item.maxDamage, String),
    ...wrapped('can_break', 'predicates', blocks(item.canBreak)),
    ...wrapped('can_place_on', 'predicates', blocks(item.canPlaceOn)),
    trim: ifSet(item.trim, ({ pattern, material }) =>
      compound({ pattern: string(pattern), material: string(material), ...hides('trim') }),
    ),
    profile: ifSet(item.profile, (profile) => profileOf(profile, writer)),
    [isUnsigned(item) ? 'writable_book_content' : 'written_book_content']: item.book && compound(writer.book(item)),
    item_model: item.model && writer.carries('item_model', '1.21.2') && string(item.model),
    custom_model_data: ifSet(item.customModelData, (data) => modelDataOf(data, writer)),
    ...hidingOf(item, writer),
    custom_data: filled(keptAs(item, 'custom')),
    ...keptAs(item, 'component'),
  });
  return list(components.map(([key, value]) => (key.startsWith('!') ? key : `${key}=${value}`))) ?? '';
}
