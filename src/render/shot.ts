import type { Line } from '../text/lines.ts';
import { Extent } from './extent.ts';
import type { Typesetter } from './layout/typesetter.ts';
import { Pace } from './pace.ts';
import { paint, type Quad } from './paint.ts';
import { type Box, MAX_SIDE, type Raster } from './raster.ts';
import { drawHovers, findHovers } from './scenes/hovers.ts';
import { SCENES, type SceneName, sceneName } from './scenes/index.ts';
import { drawLandscape } from './scenes/landscape.ts';
import { SCREEN_WIDTH, type Scene, type SceneOptions } from './scenes/scene.ts';
import { Sketch } from './sketch.ts';

const OBFUSCATED_FRAMES = 20;
const SKY_AROUND = 16;
const HILLS_BELOW = 26;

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
  /** Nothing in it is finer than a game pixel. */
  readonly isBlocky: boolean;
  paint(frame: number, scale: number): Promise<Raster>;
}

/** Fills a sketch, and returns the box to show. `scale` is the one wanted, for what the game draws finer than its pixels. */
export type Drawing = (sketch: Sketch, scale: number) => Promise<Box>;

const sceneOf = ({ scene = 'chat' }: ShotOptions): Scene => SCENES[sceneName(scene)];

/** A text in the scene that the options name. */
export function inScene(text: readonly Line[], options: ShotOptions): Drawing {
  return (sketch) => drawScene(sceneOf(options), text, sketch, options);
}

/** Lays out each drawing as a frame. They share one view, which holds them all. */
export async function compose(
  drawings: readonly Drawing[],
  typesetter: Typesetter,
  options: ShotOptions,
  scale: number,
): Promise<Shot> {
  const scene = sceneOf(options);
  const extent = new Extent();
  const sketches: Sketch[] = [];
  for (const drawing of drawings) {
    const sketch = new Sketch(typesetter);
    const { x, y, width, height } = await drawing(sketch, scale);
    extent.hold(x, y, width, height);
    sketches.push(sketch);
  }
  const frames =
    drawings.length === 1 && options.animate && typesetter.sawObfuscation ? OBFUSCATED_FRAMES : drawings.length;
  const quadsOf = (frame: number): Iterable<Quad[]> => sketches[frame % sketches.length]?.quads(frame) ?? [];
  const pace = new Pace();
  for (let frame = 0; frame < frames; frame++) {
    for (const quads of quadsOf(frame)) {
      extent.measure(quads);
      if (pace.due) await pace.rest();
    }
  }

  const hasLandscape = options.landscape ?? scene.outdoors;
  let view = extent.box;
  if (scene.outdoors) view = onScreen(view, typesetter.notes);
  else if (hasLandscape) view = withMargins(view);
  const behind = new Sketch(typesetter);
  // A view that is too large is about to be refused.
  if (hasLandscape && Math.max(view.width, view.height) <= MAX_SIDE) drawLandscape(behind, view);

  function* layers(frame: number): Generator<Quad[]> {
    yield* behind.quads(frame);
    yield* quadsOf(frame);
  }
  const work = extent.work + view.width * view.height * frames;
  return { view, frames, work, isBlocky: extent.isBlocky, paint: (frame, scale) => paint(layers(frame), view, scale) };
}

async function drawScene(scene: Scene, text: readonly Line[], sketch: Sketch, options: ShotOptions): Promise<Box> {
  const box = await scene.draw(await sketch.typesetter.typeset(text), sketch, options);
  const hovers = options.hovers === false ? [] : findHovers(sketch);
  if (hovers.length === 0) return box;
  if (scene.hovers) await drawHovers(sketch, hovers, box);
  else sketch.note('Players cannot see hover text here. It shows in chat and in books.');
  return box;
}

function withMargins({ x, y, width, height }: Box): Box {
  return {
    x: x - SKY_AROUND,
    y: y - SKY_AROUND,
    width: width + SKY_AROUND * 2,
    height: height + SKY_AROUND + HILLS_BELOW,
  };
}

function onScreen(view: Box, notes: Set<string>): Box {
  const x = Math.max(view.x, -SCREEN_WIDTH / 2);
  const width = Math.min(view.x + view.width, SCREEN_WIDTH / 2) - x;
  if (width < view.width) {
    notes.add(`The text is cut off at the edge of the screen, which is ${SCREEN_WIDTH} pixels wide for most players.`);
  }
  return { ...view, x, width };
}
