import { Budget } from '../render/drawing/budget.ts';
import type { Typeset } from '../render/drawing/game-text.ts';
import { Surface } from '../render/drawing/surface.ts';
import { decodeUpright } from '../render/drawing/upright.ts';
import type { Raster } from '../render/raster.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';
import { Fonts } from './fonts.ts';
import { ImageTexts } from './image-texts.ts';
import { LIMITS, spelled, tooSlow } from './limits.ts';
import { Output } from './output.ts';
import type { Entry } from './values.ts';
import { Variable } from './variables.ts';

/** All that a script can reach outside itself. */
export interface Host {
  readonly typeset: Typeset;
  /** A picture in the library. */
  file(name: string): Promise<Uint8Array>;
  /** The font in the library with this name, or all those in this folder of it. */
  fonts(name: string): Promise<Uint8Array[]>;
  download(url: string): Promise<Uint8Array>;
  /** 8 by 8. */
  face(player: string): Promise<Raster>;
  /** Empty for a player who wears none. */
  title(player: string): Promise<readonly Run[]>;
}

/** Where a line runs: the script's top level, or one call of a function. */
export interface Scope {
  readonly session: Session;
  readonly locals: Variable;
  /** The turn that each loop around the line is at, the outermost first. A `while` has no entry. */
  readonly loops: { entry: Entry | undefined; turn: number }[];
  readonly depth: number;
}

/** The state of one run of a script. Nothing in it outlives the run. */
export class Session {
  readonly host: Host;
  readonly isStaff: boolean;
  readonly budget = new Budget();
  readonly globals = new Variable();
  readonly texts = new ImageTexts();
  readonly fonts = new Fonts();
  readonly output = new Output();
  /** What `the image` is: the last to be created or got. */
  lastImage: Surface | undefined;
  /** The last that `set` put in a variable. It is the result of a script that has no other. */
  newest: Surface | undefined;
  readonly #deadline = performance.now() + LIMITS.seconds * 1000;
  #steps = 0;

  constructor(host: Host, isStaff: boolean) {
    this.host = host;
    this.isStaff = isStaff;
  }

  step(): void {
    if (performance.now() > this.#deadline) throw tooSlow();
    if (++this.#steps > LIMITS.steps) {
      throw new Refusal(`The script went over the limit of ${spelled(LIMITS.steps)} steps. Is there an endless loop?`);
    }
  }

  async decode(bytes: Uint8Array): Promise<Surface> {
    return Surface.of(this.budget, await decodeUpright(bytes));
  }
}
