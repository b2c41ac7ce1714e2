import { expect, test } from 'vitest';
import { encodePng } from '../../../src/render/png.ts';
import { createRaster, crop, pixelsOf } from '../../../src/render/raster.ts';
import { FACE_TEXTS } from '../../../src/render/skins/as-text.ts';
import { fallbackFace } from '../../../src/render/skins/fallback.ts';
import { withFont } from '../pictures.ts';

/** A pack made to Chat Head Font's description: a dot for each row, and two steps back. */
function withDots() {
  const dots = createRaster(8, 8);
  for (let row = 0; row < 8; row++) pixelsOf(dots)[row * 9] = 0xffffffff;
  const providers = [
    { type: 'space', advances: { '\uf101': -1, '\uf102': -2 } },
    { type: 'bitmap', file: 'dots.png', ascent: 7, chars: ['\uf001\uf002\uf003\uf004\uf005\uf006\uf007\uf008'] },
  ];
  return withFont(providers, { 'minecraft/textures/dots.png': encodePng(dots) });
}

test('with the pack, the glyph string draws the face itself', async () => {
  const face = await fallbackFace();
  const { renderer } = await withDots();
  const unshadowed = FACE_TEXTS.glyphs(face).map((run) => ({ ...run, shadow: '#00000000' }));
  const drawn = await renderer.raster(unshadowed, { scene: 'plain', scale: 1 });
  const corner = pixelsOf(drawn).findIndex(Boolean);
  expect(crop(drawn, corner % drawn.width, Math.floor(corner / drawn.width), 8, 8).data).toEqual(face.data);
});
