import type { Run } from '../text/run.ts';
import { writeColumn } from './layout/column.ts';
import { heightOf, wrap } from './layout/rows.ts';
import type { SceneName } from './scenes/index.ts';
import { type Drawing, inScene } from './shot.ts';
import { Sketch } from './sketch.ts';

const WIDTH = 160;
const GAP = 16;
const MOST_COLUMNS = 3;

export interface Panel {
  readonly label: string;
  readonly scene: SceneName;
  readonly runs: readonly Run[];
}

/** Several texts, each in its scene and under its label. */
export function sideBySide(panels: readonly Panel[]): Drawing {
  return async (sketch, scale) => {
    const columns = Math.min(panels.length, MOST_COLUMNS);
    let [top, bottom] = [0, 0];
    for (const [index, { label, scene, runs }] of panels.entries()) {
      if (index > 0 && index % columns === 0) top = bottom + GAP / 2;
      const left = (index % columns) * (WIDTH + GAP);
      const heading = wrap(await sketch.caption(label), { width: WIDTH });
      const own = new Sketch(sketch.typesetter);
      const box = await inScene([{ runs }], { scene, width: WIDTH - 12, hovers: false })(own, scale);
      const below = top + heightOf(heading) + 4;
      sketch.fill(left, top, WIDTH, below - top, '#1e1f22');
      writeColumn(sketch, heading, { x: left + 4, y: top + 3, width: WIDTH });
      sketch.fill(left, below, WIDTH, box.height, '#78a7ff');
      sketch.paste(own, left - box.x, below - box.y);
      bottom = Math.max(bottom, below + box.height);
    }
    return { x: 0, y: 0, width: columns * (WIDTH + GAP) - GAP, height: bottom };
  };
}
