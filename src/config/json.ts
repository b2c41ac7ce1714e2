import {
  findNodeAtLocation,
  getNodeValue,
  type JSONPath,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { withoutFenceLines } from '../text/pasted.ts';
import { Refusal } from '../text/refusal.ts';

/** A JSON file of the owner's. It may have comments and trailing commas, which the plugins' own reader puts up with. */
export class JsonFile {
  /** `undefined` if the file is empty. */
  readonly contents: unknown;
  readonly #name: string;
  readonly #text: string;
  #tree: Node | undefined;

  constructor(name: string, saved: string) {
    this.#name = name;
    this.#text = withoutFenceLines(saved);
    try {
      // Many times as quick, and most files are clean.
      this.contents = JSON.parse(this.#text);
    } catch {
      this.contents = this.#parse();
    }
  }

  /** As in `titles.json:14`, for the deepest part of the path that is there. */
  where(path: readonly PropertyKey[]): string {
    if (!this.#tree) this.#parse();
    const node = this.#tree && findNodeAtLocation(this.#tree, path as JSONPath);
    return node || path.length === 0 ? this.#whereIs(node?.offset ?? 0) : this.where(path.slice(0, -1));
  }

  #parse(): unknown {
    const errors: ParseError[] = [];
    try {
      this.#tree = parseTree(this.#text, errors, { allowTrailingComma: true, allowEmptyContent: true });
      if (!errors[0]) return this.#tree && getNodeValue(this.#tree);
    } catch (cause) {
      // This parser calls itself for each level.
      throw new Refusal(`${this.#whereIs(0)}: this is nested far too deeply to be read.`, { cause });
    }
    const fault = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    throw new Refusal(`${this.#whereIs(errors[0].offset)}: this is not JSON: ${fault.toLowerCase()}.`);
  }

  #whereIs(offset: number): string {
    return `${this.#name}:${this.#text.slice(0, offset).split('\n').length}`;
  }
}
