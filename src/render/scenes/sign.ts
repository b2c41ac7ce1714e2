import { writeColumn } from '../layout/column.ts';
import { wrap } from '../layout/rows.ts';
import type { Sketch } from '../sketch.ts';
import { drawTurf, scatter } from './landscape.ts';
import { firstLines, type Scene } from './scene.ts';

const TEXT_WIDTH = 90;
const LINES = 4;
const VIEW = { x: -80, y: -14, width: 160, height: 98 };

/** A board of 96 by 48 on a post. Its planks meet between the lines of text. */
function drawBoard(sketch: Sketch): void {
  sketch.fill(-4, 48, 8, 26, '#6b5232');
  sketch.fill(-4, 48, 2, 26, '#7d613c');
  sketch.fill(-4, 48, 8, 3, '#4a3822');
  sketch.fill(-48, 0, 96, 48, '#bf9b60');
  for (let streak = 1; streak < 23; streak++) {
    const x = -46 + Math.floor(scatter(streak) * 36) * 2;
    sketch.fill(x, streak * 2, 12 + (streak % 3) * 4, 2, streak % 2 === 0 ? '#b8945a' : '#c5a267');
  }
  for (const seam of [12, 22, 32]) sketch.fill(-48, seam, 96, 1, '#ac884e');
  sketch.outline(-48, 0, 96, 48, '#8f6f3e');
}

export const sign: Scene = {
  label: 'Sign',
  description: 'Four short lines',
  outdoors: true,
  draw(text, sketch) {
    const rows = firstLines(text, LINES, 'A sign', sketch).flatMap((line, index) => {
      const wrapped = wrap([line], { width: TEXT_WIDTH, pitch: 10 });
      if (wrapped.length > 1) sketch.note(`Line ${index + 1} is cut off: a sign is ${TEXT_WIDTH} pixels wide.`);
      return wrapped.slice(0, 1);
    });
    drawBoard(sketch);
    drawTurf(sketch, VIEW, 10);
    const pen = { color: '#000000', shadow: false };
    writeColumn(sketch, rows, { x: -TEXT_WIDTH / 2, y: 4, width: TEXT_WIDTH, align: 'center', pen });
    return VIEW;
  },
};
