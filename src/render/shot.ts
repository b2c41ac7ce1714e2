import type { Line } from '../text/lines.ts';
import type { Typesetter } from './layout/typesetter.ts';
import { Pace } from './pace.ts';
import { paint, type Quad, SLANT } from './paint.ts';
import type { Box, Raster } from './raster.ts';
import { drawHovers, findHovers } from './scenes/hovers.ts';
import { SCENES, type SceneName, sceneName } from './scenes/index.ts';
import { drawLandscape } from './scenes/landscape.ts';
import { SCREEN_WIDTH, type Scene, type SceneOptions } from './scenes/scene.ts';
import { Sketch } from './sketch.ts';

const OBFUSCATED_FRAMES = 20;
const MARGIN = 12;

export interface ShotOptions extends SceneOptions {
  /** `chat` unless given. */
  readonly scene?: SceneName;
  /** Puts a landscape behind the scene, or takes it away from one that has it. */
  readonly landscape?: boolean;
  /** `false` leaves out the tooltips of hover text. */
  readonly hovers?: boolean;
  /** Lets obfuscated text move. */
  readonly animate?: boolean;
}

/** A picture or an animation, laid out in game pixels and ready to paint at any scale. */
export interface Shot {
  readonly view: Box;
  readonly frames: number;
  /** How many game pixels all the frames paint, counting those painted over. */
  readonly work: number;
  paint(frame: number, scale: number): Promise<Raster>;
}

/** Lays out each text as a frame. They share one view, which holds them all. */
export async function compose(
  texts: readonly (readonly Line[])[],
  typesetter: Typesetter,
  options: ShotOptions,
): Promise<Shot> {
  const scene = SCENES[sceneName(options.scene ?? 'chat')];
  const extent = new Extent();
  const sketches: Sketch[] = [];
  for (const text of texts) {
    const sketch = new Sketch(typesetter);
    extent.hold(await drawScene(scene, text, sketch, options));
    sketches.push(sketch);
  }
  const frames = texts.length === 1 && options.animate && typesetter.sawObfuscation ? OBFUSCATED_FRAMES : texts.length;
  const quadsOf = (frame: number): Iterable<Quad> => sketches[frame % sketches.length]?.quads(frame) ?? [];
  for (let frame = 0; frame < frames; frame++) await extent.measure(quadsOf(frame));

  const hasLandscape = options.landscape ?? scene.outdoors;
  const view = scene.outdoors ? onScreen(extent.box(0), typesetter.notes) : extent.box(hasLandscape ? MARGIN : 0);
  return {
    view,
    frames,
    work: extent.work + view.width * view.height * frames,
    paint(frame, scale) {
      const behind = new Sketch(typesetter);
      if (hasLandscape) drawLandscape(behind, view);
      return paint([behind.quads(frame), quadsOf(frame)], view, scale);
    },
  };
}

async function drawScene(scene: Scene, text: readonly Line[], sketch: Sketch, options: ShotOptions): Promise<Box> {
  const box = await scene.draw(await sketch.typesetter.typeset(text), sketch, options);
  const hovers = options.hovers === false ? [] : findHovers(sketch);
  if (hovers.length === 0) return box;
  if (scene.hovers) await drawHovers(sketch, hovers, box);
  else sketch.note('Players cannot see hover text here. It shows in chat and in books.');
  return box;
}

function onScreen(view: Box, notes: Set<string>): Box {
  const x = Math.max(view.x, -SCREEN_WIDTH / 2);
  const width = Math.min(view.x + view.width, SCREEN_WIDTH / 2) - x;
  if (width < view.width) {
    notes.add(`The text is cut off at the edge of the screen, which is ${SCREEN_WIDTH} pixels wide for most players.`);
  }
  return { ...view, x, width };
}

/** The box around all that is drawn. */
class Extent {
  work = 0;
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;
  readonly #pace = new Pace();

  hold({ x, y, width, height }: Box, lean?: number): void {
    this.#left = Math.min(this.#left, x + (lean === undefined ? 0 : lean - SLANT * height));
    this.#right = Math.max(this.#right, x + width + (lean ?? 0));
    this.#top = Math.min(this.#top, y);
    this.#bottom = Math.max(this.#bottom, y + height);
  }

  async measure(quads: Iterable<Quad>): Promise<void> {
    let count = 0;
    for (const quad of quads) {
      this.hold(quad, quad.lean);
      this.work += Math.abs(quad.width * quad.height);
      if (++count % 256 === 0 && this.#pace.due) await this.#pace.rest();
    }
  }

  box(margin: number): Box {
    const [x, y] = [Math.floor(this.#left) - margin, Math.floor(this.#top) - margin];
    return { x, y, width: Math.ceil(this.#right) + margin - x, height: Math.ceil(this.#bottom) + margin - y };
  }
}
