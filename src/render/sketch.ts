import type { Paragraph, Typesetter } from './layout/typesetter.ts';
import { quadsOf, type Writing } from './layout/writing.ts';
import { type Quad, solid, UNTINTED } from './paint.ts';
import { pixelOf, type Raster } from './raster.ts';

/** What a scene draws, in game pixels and back to front. It becomes pixels only once the scale is chosen. */
export class Sketch {
  readonly typesetter: Typesetter;
  readonly #marks: (Quad | Writing)[] = [];

  constructor(typesetter: Typesetter) {
    this.typesetter = typesetter;
  }

  get writings(): Writing[] {
    return this.#marks.filter((mark) => 'row' in mark);
  }

  /** `color` is `#rrggbb` or `#rrggbbaa`. */
  fill(x: number, y: number, width: number, height: number, color: string): void {
    this.#marks.push(solid(x, y, width, height, pixelOf(color)));
  }

  /** A line one pixel thick, just inside the box. */
  outline(x: number, y: number, width: number, height: number, color: string): void {
    this.fill(x, y, width, 1, color);
    this.fill(x, y + height - 1, width, 1, color);
    this.fill(x, y + 1, 1, height - 2, color);
    this.fill(x + width - 1, y + 1, 1, height - 2, color);
  }

  stamp(image: Raster, x: number, y: number, size = 1): void {
    const [width, height] = [image.width * size, image.height * size];
    this.#marks.push({ x, y, width, height, color: UNTINTED, image, lean: undefined });
  }

  write(writing: Writing): void {
    this.#marks.push(writing);
  }

  /** Adds all that another sketch holds, moved. */
  paste(other: Sketch, right: number, down: number): void {
    for (const mark of other.#marks) this.#marks.push({ ...mark, x: mark.x + right, y: mark.y + down });
  }

  /** A scene's own words, such as a page number. */
  caption(text: string): Promise<Paragraph[]> {
    return this.typesetter.typeset([{ runs: [{ text }] }]);
  }

  note(note: string): void {
    this.typesetter.notes.add(note);
  }

  /** In batches, between which the work can rest. */
  *quads(frame: number): Generator<Quad[]> {
    for (const mark of this.#marks) {
      if ('row' in mark) yield* quadsOf(mark, frame);
      else yield [mark];
    }
  }
}
