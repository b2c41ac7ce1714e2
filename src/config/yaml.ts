import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Range, visit } from 'yaml';
import type { z } from 'zod';
import { Misplaced, type Path } from '../template/scope.ts';
import { didYouMean } from '../text/hint.ts';
import { withoutFenceLines } from '../text/pasted.ts';
import { Refusal } from '../text/refusal.ts';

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

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list, like [a, b]',
  object: 'keys with values',
  record: 'keys with values',
};

/** Words for zod's own complaints. */
const complaint: z.core.$ZodErrorMap = (issue) => {
  const keys = Object.keys(Reflect.get(issue.inst ?? {}, 'shape') ?? {});
  const keysHere = keys.length > 0 ? ` The keys here are ${keys.join(', ')}.` : '';
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    return `unknown key "${key}".${didYouMean(key.replaceAll('_', '-'), keys) || keysHere}`;
  }
  if (issue.code === 'invalid_value') {
    const known = issue.values.map(String);
    return `"${issue.input}" is not one of ${known.join(', ')}.${didYouMean(String(issue.input), known)}`;
  }
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.input === undefined) return 'this is missing.';
  return `this must be ${KINDS[issue.expected] ?? issue.expected}.${keysHere}`;
};

/** Of the shapes that a value may have, the complaint about the one it comes closest to. */
function closest(issue: z.core.$ZodIssue, outer: Path = []): { path: Path; message: string; depth: number } {
  const path = [...outer, ...issue.path];
  if (issue.code === 'invalid_key') return closest(issue.issues[0] ?? issue, path);
  if (issue.code === 'unrecognized_keys')
    return { path: [...path, ...issue.keys.slice(0, 1)], message: issue.message, depth: path.length + 0.25 };
  const inner = issue.code === 'invalid_union' ? issue.errors.flat().map((each) => closest(each, path)) : [];
  const own = { path, message: issue.message, depth: path.length + (issue.code === 'invalid_type' ? 0 : 0.5) };
  return inner.sort((a, b) => b.depth - a.depth)[0] ?? own;
}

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
      const result = schema.safeParse(this.#contents() ?? {}, { error: complaint });
      if (result.success) return build(result.data);
      // A mistyped key is also a missing one, and the former says more.
      const issue = result.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? result.error.issues[0];
      const { path, message } = issue ? closest(issue) : { path: [], message: result.error.message };
      const subject = path.map(String).join('.') || 'The file';
      throw new Misplaced(path, message.startsWith('this ') ? message.replace('this', subject) : message);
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
