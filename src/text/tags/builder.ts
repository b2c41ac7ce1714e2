import { checkDepth, MAX_DEPTH } from '../limits.ts';
import type { Content, Decoration, Run, Style } from '../run.ts';
import { append, without } from '../runs.ts';
import type { Paint } from './paint.ts';

/** What a tag does until it is closed. */
export interface Effect {
  readonly style?: Style;
  readonly off?: Decoration;
  readonly paint?: Paint;
}

/** An open gradient. Its colours can be worked out only once its length is known. */
interface Painting {
  readonly paint: Paint;
  readonly charactersBefore: number;
  readonly objectsBefore: number;
  objectsPainted: number;
  length: number;
}

interface OpenTag {
  readonly name: string;
  readonly args: readonly string[];
  readonly outerStyle: Style;
  readonly outerPainting: Painting | undefined;
  readonly painting: Painting | undefined;
  /** For a colour: how many pieces came before it. */
  readonly colorFrom: number | undefined;
}

interface Piece {
  readonly content: Content;
  readonly style: Style;
  readonly painting: Painting | undefined;
  readonly index: number;
}

function countCodePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

/** Turns a stream of text, opening tags and closing tags into runs. */
export class RunBuilder {
  readonly base: Style;
  #style: Style;
  #painting: Painting | undefined;
  readonly #open: OpenTag[] = [];
  readonly #pieces: Piece[] = [];
  #openPaintings = 0;
  #characters = 0;
  #objects = 0;

  constructor(base: Style = {}) {
    this.base = base;
    this.#style = base;
  }

  get style(): Style {
    return this.#style;
  }

  /** Changes the style as a legacy code does: until the enclosing tag closes. A colour takes over from a gradient. */
  restyle(style: Style, setsColor: boolean): void {
    this.#style = style;
    if (setsColor) this.#painting = undefined;
  }

  add(content: Content): void {
    const painting = this.#painting;
    const index = painting ? this.#characters - painting.charactersBefore + painting.objectsPainted : 0;
    this.#pieces.push({ content, style: this.#style, painting, index });
    if (this.#openPaintings === 0) return;
    if ('text' in content) this.#characters += countCodePoints(content.text);
    else {
      // Adventure counts an object in the length of every gradient around it, but moves on only the one painting it.
      this.#objects++;
      if (painting) painting.objectsPainted++;
    }
  }

  open(name: string, args: readonly string[], { style, off, paint }: Effect): void {
    if (this.#open.length >= MAX_DEPTH) this.#forgetBuriedColor();
    checkDepth(this.#open.length + 1);
    const painting = paint && {
      paint,
      charactersBefore: this.#characters,
      objectsBefore: this.#objects,
      objectsPainted: 0,
      length: 0,
    };
    const colorFrom = style?.color === undefined ? undefined : this.#pieces.length;
    this.#open.push({ name, args, outerStyle: this.#style, outerPainting: this.#painting, painting, colorFrom });
    if (style) this.restyle({ ...this.#style, ...style }, colorFrom !== undefined);
    if (off) this.#style = without(this.#style, [off]);
    if (painting) {
      this.#painting = painting;
      this.#openPaintings++;
    }
  }

  /** Closes the nearest tag of this name whose arguments begin so, and all inside it. False when none is open. */
  close(name: string, args: readonly string[] = []): boolean {
    const depth = this.#open.findLastIndex(
      (tag) => tag.name === name && args.every((argument, index) => argument === tag.args[index]),
    );
    return this.#closeFrom(depth);
  }

  closeInnermost(): boolean {
    return this.#closeFrom(this.#open.length - 1);
  }

  reset(): void {
    this.#closeFrom(0);
    this.restyle(this.base, true);
  }

  finish(): Run[] {
    this.#closeFrom(0);
    const runs: Run[] = [];
    for (const { content, style, painting, index } of this.#pieces) {
      if (painting === undefined) append(runs, { ...content, ...style });
      else if ('text' in content) {
        let at = index;
        for (const text of content.text) append(runs, { text, ...style, color: painting.paint(at++, painting.length) });
      } else runs.push({ ...content, ...style, color: painting.paint(index, painting.length) });
    }
    return runs;
  }

  #closeFrom(depth: number): boolean {
    const outermost = this.#open[depth];
    if (outermost === undefined) return false;
    this.#style = outermost.outerStyle;
    this.#painting = outermost.outerPainting;
    while (this.#open.length > depth) {
      const painting = this.#open.pop()?.painting;
      if (painting === undefined) continue;
      painting.length = this.#characters - painting.charactersBefore + this.#objects - painting.objectsBefore;
      this.#openPaintings--;
    }
    return true;
  }

  /** Gradient generators open a colour for each letter and close none. That is a change of colour, not nesting. */
  #forgetBuriedColor(): void {
    const buried = this.#open.findIndex(({ colorFrom }, depth) => {
      const next = this.#open[depth + 1]?.colorFrom;
      return depth > 0 && colorFrom !== undefined && next !== undefined && next > colorFrom;
    });
    if (buried >= 0) this.#open.splice(buried, 1);
  }
}
