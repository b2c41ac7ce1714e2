import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { encodePng } from '../../../src/render/png.ts';
import { createRaster, crop, pixelsOf } from '../../../src/render/raster.ts';
import { Renderer } from '../../../src/render/renderer.ts';
import { FACE_TEXTS } from '../../../src/render/skins/as-text.ts';
import { fallbackFace } from '../../../src/render/skins/fallback.ts';

/** A pack made to Chat Head Font's description: a dot for each row, and two steps back. */
async function dotsPack() {
  const pack = mkdtempSync(join(tmpdir(), 'herald-dots-'));
  onTestFinished(() => rmSync(pack, { recursive: true }));
  const dots = createRaster(8, 8);
  for (let row = 0; row < 8; row++) pixelsOf(dots)[row * 9] = 0xffffffff;
  const providers = [
    { type: 'space', advances: { '\uf101': -1, '\uf102': -2 } },
    { type: 'bitmap', file: 'dots.png', ascent: 7, chars: ['\uf001\uf002\uf003\uf004\uf005\uf006\uf007\uf008'] },
  ];
  const files = { 'textures/dots.png': await encodePng(dots), 'font/default.json': JSON.stringify({ providers }) };
  for (const [name, content] of Object.entries(files)) {
    const path = join(pack, 'assets/minecraft', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  return pack;
}

test('with the pack, the glyph string draws the face itself', async () => {
  const face = await fallbackFace();
  const renderer = await Renderer.open({ packs: [await dotsPack()] });
  const unshadowed = FACE_TEXTS.glyphs(face).map((run) => ({ ...run, shadow: '#00000000' }));
  const drawn = await renderer.raster(unshadowed, { scene: 'plain', scale: 1 });
  const corner = pixelsOf(drawn).findIndex(Boolean);
  expect(crop(drawn, corner % drawn.width, Math.floor(corner / drawn.width), 8, 8).data).toEqual(face.data);
});
