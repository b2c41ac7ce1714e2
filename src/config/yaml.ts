import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Range, visit } from 'yaml';
import type { z } from 'zod';
import { Misplaced, type Path } from '../template/scope.ts';
import { withoutFenceLines } from '../text/pasted.ts';
import { Refusal } from '../text/refusal.ts';
import { checked } from './checked.ts';

const QUOTE_IT = 'Text that starts with one of % & { [ # @ * or has ": " in it must be in \'single quotes\'.';

/** From a drive, `.` or `..`, in double quotes, and with its backslashes not doubled. */
const WINDOWS_PATH = /^"((?:[A-Za-z]:|\.\.?)\\[^\\"\n][^"\n]*)"$/;

/** An example copied from a web page may have no-break spaces here, which YAML does not take for spaces. */
const BEFORE_A_VALUE = /^[ \u00a0-]*(?:[\w-]+[ \u00a0]*:[ \u00a0]+)?/gm;

const SYNTAX_HINTS: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces, not tabs.',
  DUPLICATE_KEY: 'Remove one of them, or merge the two.',
  BAD_INDENT: 'Line it up with the keys beside it.',
  BAD_DQ_ESCAPE: "A Windows path or a regex goes in 'single quotes', where a backslash is just a backslash.",
};

/** A YAML file of the owner's. Whatever is wrong in it is refused with the file's name and the line. */
export class YamlFile {
  readonly #name: string;
  readonly #lines = new LineCounter();
  readonly #document: Document;

  constructor(name: string, saved: string) {
    this.#name = name;
    const text = withoutFenceLines(saved).replace(BEFORE_A_VALUE, (start) => start.replaceAll('\u00a0', ' '));
    this.#document = this.#parse(text);
    const paths = this.#keepWindowsPaths(text);
    const error = [...this.#document.errors, ...this.#document.warnings].find(
      ({ code, pos: [at] }) => code !== 'BAD_DQ_ESCAPE' || !paths.some(([start, end]) => at >= start && at < end),
    );
    if (error) throw this.#refusal(error.pos[0], `${error.message}. ${SYNTAX_HINTS[error.code] ?? QUOTE_IT}`);
    this.#readAsMeant(text);
  }

  /** What `build` makes of the checked contents. */
  read<T, R>(schema: z.ZodType<T>, build: (contents: T) => R): R {
    try {
      return build(checked(schema, this.#contents() ?? {}));
    } catch (error) {
      throw error instanceof Misplaced ? this.#refusal(this.#offsetOf(error.path), error.message) : error;
    }
  }

  /** As in `herald.yml:14`. */
  where(path: Path): string {
    return `${this.#name}:${this.#lines.linePos(this.#offsetOf(path)).line}`;
  }

  #parse(text: string): Document {
    try {
      return parseDocument(text, { lineCounter: this.#lines, prettyErrors: false, merge: true });
    } catch (error) {
      // The parser runs out of stack when thousands of levels end at once.
      throw error instanceof RangeError ? this.#refusal(0, 'This is nested far too deeply to be read.') : error;
    }
  }

  #contents(): unknown {
    try {
      return this.#document.toJS();
    } catch (error) {
      // Such as aliases that multiply, or `<<` before something that has no keys.
      throw this.#refusal(0, `${error instanceof Error ? error.message : error}. Write it out without * and <<.`);
    }
  }

  /** To YAML, "C:\new\Users" holds a line break and a bad escape. Gives where such paths stand. */
  #keepWindowsPaths(text: string): Range[] {
    const ranges: Range[] = [];
    visit(this.#document, {
      Scalar: (_, node) => {
        const path = node.range && WINDOWS_PATH.exec(text.slice(node.range[0], node.range[1]))?.[1];
        if (!node.range || !path) return;
        node.value = path;
        ranges.push(node.range);
      },
    });
    return ranges;
  }

  /** Mends or refuses what YAML would silently read otherwise than it was meant. */
  #readAsMeant(text: string): void {
    const anchors = new Set<string>();
    const unused = new Map<string, number>();
    visit(this.#document, {
      Alias: (_, { source, range }) => {
        if (!anchors.has(source)) throw this.#refusal(range?.[0] ?? 0, QUOTE_IT);
        unused.delete(source);
      },
      Value: (_, node) => {
        if (node.anchor) anchors.add(node.anchor);
        if (node.anchor) unused.set(node.anchor, text.lastIndexOf(`&${node.anchor}`, node.range?.[0]));
        // A Discord id has more digits than a number holds, and version 1.20 is not 1.2.
        if (isScalar(node) && typeof node.value === 'number' && String(node.value) !== node.source)
          node.value = node.source;
      },
      Pair: (_, { key, value }) => {
        if (value === null && isNode(key)) throw this.#refusal(key.range?.[0] ?? 0, QUOTE_IT);
        if (!isScalar(value) || value.value !== null || value.anchor) return undefined;
        if (/^[0-9a-f]{6}\b/i.test(value.comment ?? ''))
          throw this.#refusal(value.range?.[0] ?? 0, `YAML reads that colour as a comment. ${QUOTE_IT}`);
        // A key with nothing under it, or only comments, is as good as absent.
        return visit.REMOVE;
      },
    });
    for (const [anchor, offset] of unused)
      throw this.#refusal(offset, `YAML reads &${anchor} as an anchor, and would drop it. ${QUOTE_IT}`);
  }

  /** Where the deepest key along the path stands. */
  #offsetOf(path: Path): number {
    let [node, offset]: [unknown, number] = [this.#document.contents, 0];
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => String(key) === String(step)) : undefined;
      const place: unknown = pair?.key ?? (isSeq(node) ? node.items[Number(step)] : undefined);
      if (!isNode(place)) break;
      [node, offset] = [pair ? pair.value : place, place.range?.[0] ?? offset];
    }
    return offset;
  }

  #refusal(offset: number, message: string): Refusal {
    return new Refusal(`${this.#name}:${this.#lines.linePos(offset).line}: ${message}`);
  }
}
