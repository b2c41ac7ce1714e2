import { nameOfColor } from '../../text/colors.ts';
import { format } from '../../text/format.ts';
import { shortKey, uuidToWords } from '../../text/ids.ts';
import type { Run, Style } from '../../text/run.ts';
import { writeSnbt } from '../../text/snbt/write.ts';
import { isAtLeast } from '../../text/version.ts';
import { ATTRIBUTES, attributeName, BASE_MODIFIERS } from '../facts/attributes.ts';
import { EFFECTS, effectName } from '../facts/effects.ts';
import { ENCHANTMENTS, enchantmentName } from '../facts/enchantments.ts';
import type { Effect, Enchantment, Item, Kept, Modifier } from '../item.ts';
import { isUnsigned } from '../looks.ts';
import { onOneLine } from '../syntaxes/lines.ts';

/** SNBT as text, since the game minds the types of numbers. A key without a value is left out. */
export type Fields = Readonly<Record<string, string | false | undefined>>;

export const pairsOf = (fields: Fields): [string, string][] =>
  Object.entries(fields).flatMap(([key, value]) => (value ? [[key, value] as [string, string]] : []));

export const compound = (fields: Fields): string =>
  `{${pairsOf(fields).map(([key, value]) => `${/^[\w.+-]+$/.test(key) ? key : JSON.stringify(key)}:${value}`)}}`;

/** These two are undefined where they would be empty. */
export const list = (values: readonly string[]): string | undefined => (values.length > 0 ? `[${values}]` : undefined);
export const filled = (fields: Fields): string | undefined =>
  pairsOf(fields).length > 0 ? compound(fields) : undefined;

export const ifSet = <T>(value: T | undefined, write: (value: T) => string | undefined): string | undefined =>
  value === undefined ? undefined : write(value);

export const rgb = (color: string): string => String(Number.parseInt(color.slice(1), 16));
export const uuidArray = (uuid: string): string => `[I;${uuidToWords(uuid)}]`;

/** Each modifier needs a UUID that no other on the player has, so it comes from the slot and the place in the list. */
export function uuidOf({ id = '', slot }: Modifier, index: number): string {
  const ofSlot = Buffer.from(slot.padEnd(4).slice(0, 4)).toString('hex');
  return BASE_MODIFIERS.get(id)?.uuid ?? `${ofSlot}-0000-4000-8000-${(index + 1).toString(16).padStart(12, '0')}`;
}

/** Writes the pieces of one command for one version, and remembers what that version cannot take. */
export class Writer {
  readonly lost = new Set<string>();
  readonly #version: string;

  constructor(version: string) {
    this.#version = version;
  }

  has = (version = '1.8'): boolean => isAtLeast(this.#version, version);

  /** Whether the version has something that came with `since`. If not, that is lost. */
  carries(what: string, since: string | undefined): boolean {
    if (!this.has(since)) this.lost.add(what);
    return this.has(since);
  }

  string = (text: string): string => {
    // Before 1.21.5 a string has no escape for a line break, and before 1.14 no single quotes.
    const flat = /\p{Cc}/u.test(text) && !this.carries('line breaks', '1.21.5') ? text.replace(/\p{Cc}/gu, ' ') : text;
    return this.has('1.14') ? writeSnbt(flat) : JSON.stringify(flat);
  };

  /** `jsonSince` is when this place stopped taking § codes. */
  text(runs: readonly Run[], base: Style = {}, jsonSince = '1.8'): string {
    const options = { base, version: this.#version };
    if (runs.some(({ color }) => color && !nameOfColor(color))) this.carries('exact colours', '1.16');
    if (this.has('1.21.5')) return format(runs, 'snbt', options);
    return this.string(format(runs, this.has(jsonSince) ? 'json' : 'section', options));
  }

  book(item: Item): Fields {
    if (!item.book) return {};
    const { title = '', author = '', generation, pages } = item.book;
    if (isUnsigned(item)) return { pages: list(pages.map((page) => this.string(format(page, 'section')))) };
    return {
      title: this.string(title),
      author: this.string(author),
      generation: generation ? String(generation) : undefined,
      pages: list(pages.map((page) => this.text(page))),
    };
  }

  enchantments(enchantments: readonly Enchantment[]): Enchantment[] {
    return enchantments.filter(({ id }) =>
      this.carries(enchantmentName(id), ENCHANTMENTS.get(id)?.since ?? (ENCHANTMENTS.get(id) ? '1.8' : '1.13')),
    );
  }

  effects(effects: readonly Effect[]): string | undefined {
    const carried = effects.filter(({ id }) =>
      this.carries(effectName(id), EFFECTS.get(id) ? EFFECTS.get(id)?.since : '1.20.2'),
    );
    return list(
      carried.map(({ id, amplifier, ticks, ambient, particles }) => {
        const duration = String(ticks < 0 && !this.has('1.19.4') ? 2 ** 31 - 1 : ticks);
        const [level, soft, unseen] = [
          amplifier > 0 && `${(amplifier << 24) >> 24}b`,
          ambient && '1b',
          particles === false && '0b',
        ];
        return this.has('1.20.2')
          ? compound({ id: this.string(id), amplifier: level, duration, ambient: soft, show_particles: unseen })
          : compound({
              Id: String(EFFECTS.get(id)?.number),
              Amplifier: level,
              Duration: duration,
              Ambient: soft,
              ShowParticles: unseen,
            });
      }),
    );
  }

  modifiers(modifiers: readonly Modifier[]): Modifier[] {
    if (modifiers.some(({ display }) => display)) this.carries("modifiers' own lines", '1.21.6');
    return modifiers.filter(({ attribute }) =>
      this.carries(attributeName(attribute), ATTRIBUTES.get(attribute)?.since),
    );
  }

  /** `minecraft:max_health`, once `generic.max_health`, and before that `generic.maxHealth`. */
  attribute(id: string): string {
    const facts = ATTRIBUTES.get(id);
    if (!facts || this.has('1.21.2')) return this.string(id);
    const name = `${facts.owner ?? 'generic'}.${shortKey(id)}`;
    return this.string(this.has('1.16') ? name : name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()));
  }
}

export const keptAs = ({ kept }: Item, kind: Kept['kind']): Fields =>
  Object.fromEntries(kept.filter((each) => each.kind === kind).map(({ key, snbt }) => [key, onOneLine(snbt)]));
