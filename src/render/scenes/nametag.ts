import { writeColumn } from '../layout/column.ts';
import { heightOf, widthOf, wrap } from '../layout/rows.ts';
import { drawPart } from '../skins/parts.ts';
import { centred, firstLines, type Scene } from './scene.ts';

export const nametag: Scene = {
  label: 'Name tag',
  description: 'Above a player',
  outdoors: true,
  async draw(text, sketch) {
    const rows = firstLines(wrap(text), 1, 'A name tag', sketch);
    const [width, height] = [widthOf(rows), heightOf(rows)];
    const x = -Math.floor(width / 2);
    const bust = await drawPart(await sketch.typesetter.resources.standIn(), 'bust', { overlay: true, size: 32 });
    sketch.stamp(bust, -16, height + 7);
    sketch.fill(x - 1, -1, width + 1, height + 1, '#0000003f');
    writeColumn(sketch, rows, { x, y: 0, width, pen: { color: '#ffffff', shadow: false } });
    return centred(width, 140, -13, height + 52);
  },
};
