import { writeColumn } from '../layout/column.ts';
import { heightOf, widthOf, wrap } from '../layout/rows.ts';
import type { Scene } from './scene.ts';

export const plain: Scene = {
  label: 'Plain',
  description: 'The text alone, on a transparent ground',
  hovers: true,
  draw(text, sketch, options) {
    const rows = wrap(text, options);
    const width = options.width ?? Math.max(1, widthOf(rows));
    writeColumn(sketch, rows, { x: 0, y: 0, width });
    // One more row holds the shadow of an underline.
    return { x: 0, y: 0, width, height: heightOf(rows) + 1 };
  },
};
