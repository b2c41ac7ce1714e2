import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DrawOptions, Renderer } from '../../render/renderer.ts';
import { shipped } from '../../system/package.ts';
import { parse } from '../../text/parse.ts';
import type { Served } from './server.ts';

const FOLDER = shipped('assets', 'sandbox');

/** The page's script and styles, and its pictures, which Herald draws itself. By path. */
export async function filesOfPage(renderer: Renderer): Promise<Map<string, Served>> {
  const read = async (name: string, type: string): Promise<Served> => ({
    contentType: `${type}; charset=utf-8`,
    bytes: await readFile(join(FOLDER, name)),
  });
  const draw = async (text: string, options: DrawOptions): Promise<Served> => ({
    contentType: 'image/png',
    bytes: (await renderer.draw(parse(text, 'minimessage'), options)).bytes,
  });
  return new Map([
    ['/page.js', await read('page.js', 'text/javascript')],
    ['/page.css', await read('page.css', 'text/css')],
    ['/name.png', await draw('<gradient:#ffc371:#ff5f6d><b>Herald</gradient> <gray>sandbox', { scene: 'plain' })],
    ['/face.png', await draw('<!shadow><head:Steve>', { scene: 'plain' })],
    ['/sky.png', await draw('\n'.repeat(20), { scene: 'plain', width: 300, landscape: true, scale: 2 })],
  ]);
}
