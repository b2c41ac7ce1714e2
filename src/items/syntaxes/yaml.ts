import { type Document, isAlias, isMap, isNode, isScalar, isSeq, parseAllDocuments } from 'yaml';
import { checkDepth, MAX_BYTES, tooDeep } from '../../text/limits.ts';
import { Mistake } from '../mistake.ts';

/** A value in a plugin's config, and where it stands. Every single value is text, so that `001100` stays a colour. */
export interface Setting {
  readonly at: number;
  /** Its key, in a map. */
  readonly key: string;
  readonly keyAt: number;
  readonly text?: string;
  readonly list?: readonly Setting[];
  readonly map?: readonly Setting[];
}

const QUOTE_IT = "Put the text in 'single quotes'.";

/** In the indentation, or after a dash or a key, where YAML does not take it for a space. */
const MISPLACED_SPACE = /^ *(?:-|[\w.-]+:)?\u00a0/m;

export const looksLikeYaml = (source: string): boolean =>
  /^(?:\s|#.*\n|---\n)*(?:-\s|(?:[\w.-][\w. -]*|"[^"\n]*"|'[^'\n]*'):(?:\s|$))/.test(source);

export function textOf({ text, at }: Setting): string {
  if (text === undefined)
    throw new Mistake(`YAML reads this as a list or as keys, where one value is expected. ${QUOTE_IT}`, at);
  return text;
}

export function mapOf({ map, at }: Setting): readonly Setting[] {
  if (map === undefined) throw new Mistake('expected keys with values here.', at);
  return map;
}

/** A lone value counts as a list of one. */
export const listOf = (setting: Setting): readonly Setting[] => setting.list ?? (setting.text === '' ? [] : [setting]);

const startOf = (node: unknown): number | undefined => (isNode(node) ? node.range?.[0] : undefined);

class Converter {
  readonly #source: string;
  readonly #anchors = new Map<string, { setting: Setting; length: number }>();
  /** With the aliases filled in. They repeat what they name, so a small file could otherwise grow without end. */
  #length = 0;

  constructor(source: string) {
    this.#source = source;
  }

  convert(node: unknown, key: string, keyAt: number, depth: number): Setting {
    const place = { key, keyAt, at: startOf(node) ?? keyAt };
    checkDepth(depth, place.at);
    const before = this.#length;
    const setting = isAlias(node) ? this.#repeat(node.source, place) : this.#read(node, place, depth);
    if (isNode(node) && node.anchor) this.#anchors.set(node.anchor, { setting, length: this.#length - before });
    return setting;
  }

  #repeat(anchor: string, place: Setting): Setting {
    const named = this.#anchors.get(anchor);
    if (!named) throw new Mistake(`YAML reads * as the start of an alias. ${QUOTE_IT}`, place.at);
    this.#length += named.length;
    if (this.#length > 4 * MAX_BYTES)
      throw new Mistake('with its aliases filled in, the YAML is longer than the limit of 256 KiB.', place.at);
    return { ...named.setting, key: place.key, keyAt: place.keyAt };
  }

  #read(node: unknown, place: Setting, depth: number): Setting {
    const { key, at } = place;
    this.#length += 1 + (isScalar(node) ? String(node.value).length : 0);
    if (isSeq(node)) return { ...place, list: node.items.map((each) => this.convert(each, key, at, depth + 1)) };
    if (isMap(node)) {
      const map = node.items.map((pair) =>
        this.convert(pair.value, String(pair.key), startOf(pair.key) ?? at, depth + 1),
      );
      return { ...place, map: map.flatMap((each) => (each.key === '<<' ? listOf(each).flatMap(mapOf) : each)) };
    }
    if (!isScalar(node)) return { ...place, text: '' };
    if (node.anchor && !this.#source.includes(`*${node.anchor}`)) {
      throw new Mistake(
        `YAML reads &${node.anchor} as an anchor, and drops it. ${QUOTE_IT}`,
        this.#source.lastIndexOf(`&${node.anchor}`, at),
      );
    }
    if (!node.value && /^[0-9a-f]{6}\b/i.test(node.comment ?? ''))
      throw new Mistake(`YAML reads that colour as a comment. ${QUOTE_IT}`, at);
    return { ...place, at: node.type?.startsWith('QUOTE') ? at + 1 : at, text: String(node.value ?? '') };
  }
}

function documentsIn(source: string): Document.Parsed[] {
  try {
    // As in Bukkit, a key that is given twice is no fault.
    return parseAllDocuments(source, { schema: 'failsafe', prettyErrors: false, uniqueKeys: false });
  } catch (error) {
    // The parser runs out of stack when thousands of levels end at once.
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

/** One setting for each document. */
export function readYaml(source: string): Setting[] {
  const odd = MISPLACED_SPACE.exec(source);
  if (odd)
    throw new Mistake('this is a no-break space, as web pages have. Type a plain one.', odd.index + odd[0].length - 1);
  return documentsIn(source).map((document) => {
    const [error] = document.errors;
    if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep(error.pos[0]);
    if (error) {
      const isFlattened = !source.trim().includes('\n') && error.code === 'BLOCK_AS_IMPLICIT_KEY';
      const hint = isFlattened
        ? ' If its line breaks were lost, attach it as a file or leave the option out to get a form.'
        : '';
      throw new Mistake(`${error.message}.${hint}`, error.pos[0]);
    }
    return new Converter(source).convert(document.contents, '', 0, 0);
  });
}
