import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Raster } from '../raster.ts';
import { faceOf } from './parts.ts';
import { readCape, readSkin, type Skin } from './skin.ts';

function readAsset(name: string): Promise<Buffer> {
  const root = dirname(createRequire(import.meta.url).resolve('mc-herald/package.json'));
  return readFile(join(root, 'assets/skin', name));
}

/** The herald, who stands in for anyone whose skin cannot be had. */
export async function fallbackSkin(): Promise<Skin> {
  return { ...(await readSkin(await readAsset('herald.png'))), cape: await readCape(await readAsset('cape.png')) };
}

export async function fallbackFace(hat = true): Promise<Raster> {
  return faceOf(await fallbackSkin(), hat);
}
