import { didYouMean } from '../../text/hint.ts';
import { parse } from '../../text/parse.ts';
import type { Run, Style } from '../../text/run.ts';
import { findMaterial, MATERIALS } from '../facts/materials.ts';
import { inputOf, readAs } from '../input.ts';
import { type Item, LORE_STYLE, NAME_STYLE, plainItem } from '../item.ts';
import { Mistake, placed, quoted } from '../mistake.ts';
import { onOneLine } from './lines.ts';
import type { Syntax } from './syntax.ts';
import { expected, wholeIn } from './values.ts';
import { childrenOf, type Element, looksLikeXml, readXml, wordsOf } from './xml.ts';

const LABEL = 'Tubing XML';
const ROW = 9;
const MOST_SLOTS = 54;
const SHOWN_ATTRIBUTES = ['size', 'slot', 'material', 'color', 'if', 'permission'];
const SHOWN_ELEMENTS = ['TubingGui', 'title', 'GuiItem', 'name', 'Lore', 'LoreLine', 't'];

/** An `if` or a `permission`, which only the running plugin could decide. */
interface Switch {
  /** `if ${open}`, `permission staff.ban`. */
  readonly label: string;
  readonly isOn: boolean;
}

export interface Menu {
  readonly title: readonly Run[];
  readonly rows: number;
  readonly slots: ReadonlyMap<number, Item>;
  readonly switches: readonly Switch[];
  readonly notShown: readonly string[];
  readonly notes: readonly string[];
}

const everything = (element: Element): Element[] => [element, ...childrenOf(element).flatMap(everything)];

const conditionsOf = ({ attributes }: Element): string[] =>
  ['if', 'permission'].flatMap((name) => (attributes.has(name) ? `${name} ${attributes.get(name)?.value.trim()}` : []));

function notShownIn(elements: readonly Element[]): string[] {
  const names = elements.flatMap(({ name, attributes }) =>
    SHOWN_ELEMENTS.includes(name)
      ? [...attributes.keys()].filter((key) => !SHOWN_ATTRIBUTES.includes(key))
      : `<${name}>`,
  );
  return [...new Set(names)];
}

/** A menu as one player sees it. */
class View {
  readonly notes: string[] = [];
  readonly switches: Switch[];

  /** Every switch is on but `if="false"`, unless it is among the `flipped`. */
  constructor(elements: readonly Element[], flipped: readonly number[]) {
    const labels = [...new Set(elements.flatMap(conditionsOf))];
    this.switches = labels.map((label, index) => ({
      label,
      isOn: /^if false$/i.test(label) === flipped.includes(index),
    }));
  }

  shows(element: Element): boolean {
    return conditionsOf(element).every((condition) =>
      this.switches.some(({ label, isOn }) => isOn && label === condition),
    );
  }

  text(element: Element, base?: Style): Run[] {
    const coded = (part: Element, words: string): string =>
      (part.attributes.get('color')?.value ?? '').replace(/^#/, '&#') + words;
    const parts = childrenOf(element).filter(({ name }) => name === 't');
    const words =
      parts.length === 0
        ? wordsOf(element).trim()
        : parts.map((part) => (this.shows(part) ? coded(part, wordsOf(part)) : '')).join('');
    return parse(onOneLine(coded(element, words)), 'legacy', { base });
  }

  /** A lone `<Lore>` or `<LoreLine>` is shown on a sheet of paper. */
  item(element: Element): Item {
    const inside = (outer: Element, name: string): Element[] =>
      (outer.name === name ? [outer] : childrenOf(outer).filter((child) => child.name === name)).filter((each) =>
        this.shows(each),
      );
    const [name] = inside(element, 'name');
    const lines = (element.name === 'LoreLine' ? [element] : inside(element, 'Lore')).flatMap((lore) =>
      inside(lore, 'LoreLine'),
    );
    return {
      ...plainItem(element.name === 'GuiItem' ? this.#material(element) : 'minecraft:paper'),
      ...(name && { customName: this.text(name, NAME_STYLE) }),
      lore: lines.map((line) => this.text(line, LORE_STYLE)),
      notShown: notShownIn(everything(element)),
    };
  }

  /** One material that is unknown, or that a template fills in, does not stop the rest of the menu. */
  #material({ attributes, at }: Element): string {
    const word = attributes.get('material')?.value;
    if (word === undefined) throw new Mistake('<GuiItem> needs a material.', at);
    const id = findMaterial(word);
    if (!id) this.notes.push(`${quoted(word)} is not a material.${didYouMean(word, MATERIALS)}`);
    return id ?? 'herald:unknown_material';
  }
}

function sizeOf(gui: Element): number {
  const size = gui.attributes.get('size');
  if (!size) throw new Mistake('<TubingGui> needs a size.', gui.at);
  return placed(size.at, () => {
    if (wholeIn(size.value, ROW, MOST_SLOTS) % ROW !== 0) throw expected('a multiple of 9', size.value);
    return Number(size.value);
  });
}

function menuOf(source: string, flipped: readonly number[]): Menu {
  if (!looksLikeXml(source)) throw new Mistake('expected <TubingGui size="27">.');
  const elements = readXml(source).roots.flatMap(everything);
  const [gui, title] = ['TubingGui', 'title'].map((wanted) => elements.find(({ name }) => name === wanted));
  const guiItems = elements.filter(({ name }) => name === 'GuiItem');
  if (!gui && guiItems.length === 0) throw new Mistake('there is no <TubingGui> here.');

  const view = new View(elements, flipped);
  const size = gui && sizeOf(gui);
  const slots = new Map<number, Item>();
  for (const element of guiItems.filter((each) => view.shows(each))) {
    const given = element.attributes.get('slot');
    if (!given) throw new Mistake('<GuiItem> needs a slot.', element.at);
    if (given.value.includes('${')) {
      view.notes.push(`The item in slot ${quoted(given.value)} is left out: only the plugin can work that out.`);
      continue;
    }
    const slot = placed(given.at, () => wholeIn(given.value, 0, (size ?? MOST_SLOTS) - 1));
    if (slots.has(slot)) view.notes.push(`Slot ${slot} has more than one item, so the last is shown.`);
    slots.set(slot, view.item(element));
  }
  return {
    title: title ? view.text(title) : [],
    rows: Math.ceil((size ?? Math.max(0, ...slots.keys()) + 1) / ROW),
    slots,
    switches: view.switches,
    notShown: notShownIn(elements),
    notes: [...new Set(view.notes)],
  };
}

/** `flipped` are the places, among the menu's switches, of those to turn the other way. */
export function readMenu(pasted: string, flipped: readonly number[] = []): Menu {
  return readAs(LABEL, inputOf(pasted), (source) => menuOf(source, flipped));
}

export const tubing: Syntax = {
  label: LABEL,
  claims: (source) => looksLikeXml(source) && /<(?:TubingGui|GuiItem|Lore|LoreLine)\b/.test(source),
  read(source) {
    const { roots } = readXml(source);
    const elements = roots.flatMap(everything);
    const view = new View(elements, []);
    const guiItems = elements.filter(({ name }) => name === 'GuiItem');
    const shown = guiItems.length > 0 ? guiItems : roots.filter(({ name }) => name.startsWith('Lore'));
    return { items: shown.map((each) => view.item(each)), notes: view.notes };
  },
};
