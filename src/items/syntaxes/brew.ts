import { parse } from '../../text/parse.ts';
import { EFFECTS } from '../facts/effects.ts';
import { type Change, changed, type Item, LORE_STYLE, NAME_STYLE, plainItem, unshown } from '../item.ts';
import { Mistake, placed } from '../mistake.ts';
import type { Syntax } from './syntax.ts';
import { colorIn, expected, switchIn, tableOf, wholeIn } from './values.ts';
import { listOf, looksLikeYaml, readYaml, type Setting, textOf } from './yaml.ts';

const QUALITIES = ['Bad', 'Good', 'Excellent'];
const RECIPE_KEY = /^(?:potion-attributes|brew-difficulty$|alcohol$|effects$)/;
/** A slash that is not inside a MiniMessage tag such as `</gold>`. */
const SLASH = /<[^<>]*>|\//g;

/** `Bad/Good/Excellent`, or one value for all three. */
function single(setting: Setting, quality: number): string {
  const text = textOf(setting);
  const values = text.replace(SLASH, (found) => (found === '/' ? '\0' : found)).split('\0');
  if (values.length !== 1 && values.length !== QUALITIES.length)
    throw expected('one value, or three as in Bad/Good/Excellent', text);
  return values[quality] ?? text;
}

/** An element is for every quality, or for the one that its one to three plus signs name. */
function listed<T>(setting: Setting, quality: number, read: (text: string) => T): T[] {
  return listOf(setting).flatMap((element) => {
    const [, signs = '', text = ''] = /^(?:(\+{1,3}) ?)?(.*)$/s.exec(textOf(element)) ?? [];
    return signs === '' || signs.length === quality + 1 ? [placed(element.at, () => read(text))] : [];
  });
}

/** `speed/40/2`. Of a range such as `40-80`, the start is shown. */
function effectIn(text: string): Change {
  if (text.startsWith('<')) return unshown(text);
  const [name = '', ...numbers] = text.split('/');
  const [ticks = 1, amplifier = 0] = numbers.map((number) => wholeIn(number.replace(/(?<=\d)[-;].*/, '')));
  return { effects: [{ id: EFFECTS.read(name), ticks, amplifier }] };
}

const KEYS = tableOf<(setting: Setting, quality: number) => Change | Change[]>({
  'potion-attributes.name': (setting, quality) => ({
    customName: parse(single(setting, quality), 'minimessage', { base: NAME_STYLE }),
  }),
  'potion-attributes.color': (setting, quality) => ({ color: colorIn(single(setting, quality)) }),
  'potion-attributes.glint': (setting, quality) => ({ glint: switchIn(single(setting, quality)) }),
  'potion-attributes.custom-model-data': (setting, quality) => ({ customModelData: wholeIn(single(setting, quality)) }),
  'potion-attributes.lore': (setting, quality) => ({
    lore: listed(setting, quality, (line) => parse(line, 'minimessage', { base: LORE_STYLE })),
  }),
  effects: (setting, quality) => listed(setting, quality, effectIn),
});

function recipesIn(setting: Setting): Setting[] {
  return setting.map?.some(({ key }) => RECIPE_KEY.test(key))
    ? [setting]
    : (setting.map ?? setting.list ?? []).flatMap(recipesIn);
}

function brewOf({ map = [] }: Setting, quality: number): Item {
  // Nested keys and dotted ones mean the same.
  const settings = map.flatMap(
    (outer) => outer.map?.map((inner) => ({ ...inner, key: `${outer.key}.${inner.key}` })) ?? outer,
  );
  const changes = settings.flatMap((setting) =>
    placed(setting.at, () => KEYS.get(setting.key)?.(setting, quality) ?? unshown(setting.key)),
  );
  const brew = changed(plainItem('minecraft:potion'), changes);
  return brew.effects.length > 0 ? brew : { ...brew, hidden: ['potion_contents'] };
}

export const brew: Syntax = {
  label: 'a brewing recipe',
  claims: (source) =>
    looksLikeYaml(source) &&
    /^[ \t-]*(?:potion-attributes[.:]|brew-difficulty:|alcohol:|\+*\w+\/\d+\/\d)/m.test(source),
  read(source) {
    const recipes = readYaml(source).flatMap(recipesIn);
    if (recipes.length === 0) throw new Mistake('there is no recipe here. Give it potion-attributes, with a name.');
    return {
      items: recipes.flatMap((recipe) => QUALITIES.map((_, quality) => brewOf(recipe, quality))),
      captions: recipes.flatMap(() => QUALITIES),
    };
  },
};
