import { checkDepth, MAX_DEPTH } from '../limits.ts';
import type { Content, Run, Style } from '../run.ts';
import type { Paint } from './paint.ts';
import { BLANK_PEN, type Pen, penOf } from './pen.ts';
import { type Painting, type Piece, toRuns } from './pieces.ts';

/** What a tag does until it is closed. */
export interface Effect {
  /** Anything but a colour. A key that is there but undefined switches that part off. */
  readonly style?: Style;
  readonly color?: string;
  readonly paint?: Paint;
}

interface OpenTag {
  readonly name: string;
  readonly args: readonly string[];
  readonly outerPen: Pen;
  readonly outerPainting: Painting | undefined;
  readonly painting: Painting | undefined;
  /** For a colour: how many pieces came before it. */
  readonly colorFrom: number | undefined;
}

function countCodePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

/** Turns a stream of text, opening tags and closing tags into runs. */
export class RunBuilder {
  readonly base: Style;
  #pen: Pen;
  #painting: Painting | undefined;
  readonly #open: OpenTag[] = [];
  readonly #pieces: Piece[] = [];
  #openPaintings = 0;
  #characters = 0;
  #objects = 0;

  constructor(base?: Style) {
    this.base = base ?? {};
    this.#pen = base ? penOf(base) : BLANK_PEN;
  }

  get style(): Style {
    return this.#pen;
  }

  /** Changes the style as a legacy code does: until the enclosing tag closes. A colour takes over from a gradient. */
  restyle(style: Style, setsColor: boolean): void {
    this.#pen = penOf(style);
    if (setsColor) this.#painting = undefined;
  }

  add(content: string | Content): void {
    const painting = this.#painting;
    const index = painting ? this.#characters - painting.charactersBefore + painting.objectsPainted : 0;
    this.#pieces.push({ content, pen: this.#pen, painting, index });
    if (this.#openPaintings === 0) return;
    if (typeof content === 'string') this.#characters += countCodePoints(content);
    else {
      // Adventure counts an object in the length of every gradient around it, but moves on only the one painting it.
      this.#objects++;
      if (painting) painting.objectsPainted++;
    }
  }

  open(name: string, args: readonly string[], { style, color, paint }: Effect): void {
    if (this.#open.length >= MAX_DEPTH) this.#forgetBuriedColor();
    checkDepth(this.#open.length + 1);
    const painting = paint && {
      paint,
      charactersBefore: this.#characters,
      objectsBefore: this.#objects,
      objectsPainted: 0,
      length: 0,
    };
    const colorFrom = color === undefined ? undefined : this.#pieces.length;
    this.#open.push({ name, args, outerPen: this.#pen, outerPainting: this.#painting, painting, colorFrom });
    if (color) this.#pen = penOf(this.#pen, color);
    else if (style) this.#pen = Object.assign(penOf(this.#pen), style);
    if (painting || color) this.#painting = painting;
    if (painting) this.#openPaintings++;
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
    return toRuns(this.#pieces);
  }

  #closeFrom(depth: number): boolean {
    const outermost = this.#open[depth];
    if (outermost === undefined) return false;
    this.#pen = outermost.outerPen;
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
