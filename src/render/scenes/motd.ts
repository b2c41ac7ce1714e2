import { writeColumn } from '../layout/column.ts';
import { wrap } from '../layout/rows.ts';
import { rasterOf } from '../raster.ts';
import { firstLines, type Scene } from './scene.ts';
import { drawSignal } from './signal.ts';

/** Inside the entry's frame. Before 1.21.9 this and the text were 4 wider. */
const WIDTH = 301;
const TEXT = { x: 35, width: WIDTH - 34 };
const GREY = { color: '#808080', shadow: true };
const VIEW = { x: -8, y: -8, width: WIDTH + 16, height: 48 };

const ICON = rasterOf(
  [
    'aaaaaaaaaaaaaaaa',
    'aaaaaaaafrrraaaa',
    'aammaaaafrraaaaa',
    'aammaaaafaaaaaaa',
    'aaaaaWaWsasaaaaa',
    'bbbbbWWWsssbbbbb',
    'bbbbbbWWssbbbbbb',
    'bbbbbbWmssbbbbbb',
    'bbbbbbWWssbbbbbb',
    'cccWcWWWssscsccc',
    'cccWWWWWsssssccc',
    'cccWWWWddssssccc',
    'ccgWWWWddssssgcc',
    'gggggggppggggggg',
    'hhgghhgppghhhggh',
    'hhhhhhpphhhhhhhh',
  ],
  {
    ...{ a: '#35478a', b: '#5c5ba3', c: '#9a76a6', m: '#ffe9a3', f: '#3b2a20', r: '#d8404d' },
    ...{ W: '#c9c6d4', s: '#9995ad', d: '#3b2a20', g: '#548c47', h: '#39633a', p: '#a8875a' },
  },
);

export const motd: Scene = {
  label: 'Server list',
  description: 'The message of the day: two lines under the server’s name',
  async draw(text, sketch) {
    sketch.fill(VIEW.x, VIEW.y, VIEW.width, VIEW.height, '#1b1c26');
    sketch.fill(-2, -2, WIDTH + 4, 36, '#000000');
    sketch.outline(-2, -2, WIDTH + 4, 36, '#808080');
    sketch.stamp(ICON, 0, 0, 2);
    drawSignal(sketch, WIDTH - 15, 0);
    writeColumn(sketch, wrap(await sketch.caption('Minecraft Server')), { ...TEXT, y: 1 });
    const players = wrap(await sketch.caption('§70§8/§720'));
    writeColumn(sketch, players, { x: 0, y: 1, width: WIDTH - 20, align: 'right' });
    writeColumn(sketch, firstLines(wrap(text, TEXT), 2, 'The server list', sketch), { ...TEXT, y: 12, pen: GREY });
    return VIEW;
  },
};
