import type { Run } from '../../text/run.ts';
import { Extent } from '../extent.ts';
import type { Letter } from '../layout/letter.ts';
import { heightOf, type Row, widthOf, wrap } from '../layout/rows.ts';
import { type Faces, type Paragraph, Typesetter } from '../layout/typesetter.ts';
import { quadsOf } from '../layout/writing.ts';
import { paint, type Quad } from '../paint.ts';
import type { Box } from '../raster.ts';
import type { Resources } from '../resources.ts';
import type { Budget } from './budget.ts';
import { resized } from './resize.ts';
import { Surface } from './surface.ts';

/** The size of text at which a pixel of the game's font is one pixel of the image. */
export const GAME_EM = 8;

interface Setting {
  /** Where it wraps, in game pixels. Without it, nothing wraps. */
  readonly width?: number;
  readonly centred?: boolean;
  /** From the top of one row to the top of the next. */
  readonly pitch?: number;
  readonly shadow?: boolean;
}

/** Formatted text in the game's font, laid out in game pixels and ready to draw at any scale. */
export class GameText {
  readonly width: number;
  readonly height: number;
  readonly #paragraphs: readonly Paragraph[];
  readonly #rows: readonly Row[];
  readonly #setting: Setting;
  #quads: Quad[][] | undefined;

  constructor(paragraphs: readonly Paragraph[], setting: Setting = {}) {
    this.#paragraphs = paragraphs;
    this.#rows = wrap(paragraphs, setting);
    this.#setting = setting;
    this.width = widthOf(this.#rows);
    this.height = heightOf(this.#rows);
  }

  /** The box around the ink, which accents and italics may take outside the lines. */
  get ink(): Box {
    const extent = new Extent();
    for (const quads of this.#layOut()) extent.measure(quads);
    return extent.work > 0 ? extent.box : { x: 0, y: 0, width: 1, height: 1 };
  }

  /** The box around both the lines and the ink. */
  get bounds(): Box {
    const extent = new Extent();
    for (const { x, y, width, height } of [this.ink, { x: 0, y: 0, width: this.width, height: this.height }])
      extent.hold(x, y, width, height);
    return extent.box;
  }

  get letters(): Letter[] {
    return this.#paragraphs.flatMap(({ letters }) => letters);
  }

  /** The same text with the other letters made invisible. */
  only(shows: (letter: Letter) => boolean): GameText {
    const masked = (letter: Letter): Letter =>
      shows(letter) ? letter : { ...letter, look: { ...letter.look, color: 0 } };
    return new GameText(
      this.#paragraphs.map((each) => ({ ...each, letters: each.letters.map(masked) })),
      this.#setting,
    );
  }

  /** Between whole scales it is drawn at the next one up and shrunk, so that strokes stay even. */
  async draw(budget: Budget, view: Box, scale: number): Promise<Surface> {
    const whole = Math.ceil(scale);
    const drawn = new Surface(budget, view.width * whole, view.height * whole);
    drawn.raster.data.set((await paint(this.#layOut(), view, whole)).data);
    return whole === scale ? drawn : resized(drawn, Math.max(1, view.width * scale), Math.max(1, view.height * scale));
  }

  #layOut(): Quad[][] {
    const { centred, shadow = false } = this.#setting;
    let bottom = 0;
    this.#quads ??= this.#rows.flatMap((row) => {
      const x = centred ? (this.width - row.width) >> 1 : 0;
      bottom += row.height;
      return [...quadsOf({ row, x, y: bottom - row.height, pen: { color: '#ffffff', shadow } }, 0)];
    });
    return this.#quads;
  }
}

/** Finds the glyphs, heads and pictures of a text. */
export type Typeset = (runs: readonly Run[]) => Promise<Paragraph[]>;

export function typesetWith(resources: Resources, faces: Faces): Typeset {
  return (runs) => new Typesetter(resources, faces).typeset([{ runs }]);
}
