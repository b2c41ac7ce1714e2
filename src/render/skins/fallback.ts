import { readFile } from 'node:fs/promises';
import { shipped } from '../../system/package.ts';
import type { Raster } from '../raster.ts';
import { faceOf } from './parts.ts';
import { readCape, readSkin, type Skin } from './skin.ts';

function readAsset(name: string): Promise<Buffer> {
  return readFile(shipped('assets/skin', name));
}

/** The herald, who stands in for anyone whose skin cannot be had. */
export async function fallbackSkin(): Promise<Skin> {
  return { ...(await readSkin(await readAsset('herald.png'))), cape: await readCape(await readAsset('cape.png')) };
}

export async function fallbackFace(hat = true): Promise<Raster> {
  return faceOf(await fallbackSkin(), hat);
}
