import type { SkinFinder } from '../../render/items/slots.ts';
import { within } from '../../system/waiting.ts';
import type { Skins } from './index.ts';
import { texturesIn } from './wearer.ts';

/** Finds the skins of head items. A search that takes longer than `patienceMs` goes on, and serves the next picture. */
export function headSkins(skins: Skins, patienceMs = 5000): SkinFinder {
  return async ({ name, uuid, textures = '' }) =>
    (await within(patienceMs, skins.of({ name, uuid, textures: texturesIn(textures) })))?.skin;
}
