import { z } from 'zod';
import { namespaced } from '../../text/ids.ts';
import type { Sprite } from '../../text/run.ts';
import { crop, type Raster } from '../raster.ts';
import type { PackStack } from './stack.ts';

/** The game's atlases whose sprites are named without their folder. */
const FOLDERS = new Map([
  ['minecraft:gui', 'gui/sprites/'],
  ['minecraft:particles', 'particle/'],
  ['minecraft:paintings', 'painting/'],
  ['minecraft:mob_effects', 'mob_effect/'],
  ['minecraft:map_decorations', 'map/decorations/'],
]);

/** A `directory` source has `source` and `prefix`; a `single` one has `resource` and `sprite`. */
const atlasFile = z.object({
  sources: z.array(
    z.object({ source: z.string(), prefix: z.string(), resource: z.string(), sprite: z.string() }).partial(),
  ),
});

/** The first frame of a sprite, or undefined if no pack holds it. */
export async function loadSprite(stack: PackStack, { atlas, sprite }: Sprite): Promise<Raster | undefined> {
  for (const id of await placesOf(stack, namespaced(atlas) ?? atlas, namespaced(sprite) ?? sprite)) {
    const texture = await stack.texture(`${id}.png`, { mayBeAbsent: true });
    if (!texture) continue;
    // An animation is a column of square frames. Menus and paintings are tall for other reasons.
    const { width, height } = texture;
    const isColumn = height > width && height % width === 0 && !/:(gui|painting)\//.test(id);
    return isColumn ? crop(texture, 0, 0, width, width) : texture;
  }
  return undefined;
}

async function placesOf(stack: PackStack, atlas: string, id: string): Promise<Set<string>> {
  const [namespace, path = ''] = id.split(':');
  const files = await stack.loadAll(atlas, 'atlases/', atlasFile);
  const declared = files
    .flatMap(({ sources }) => sources)
    .flatMap(({ source, prefix = '', resource, sprite }) => {
      if (resource) return namespaced(sprite ?? resource) === id ? [resource] : [];
      return source && path.startsWith(prefix) ? [`${namespace}:${source}/${path.slice(prefix.length)}`] : [];
    });
  return new Set([...declared, `${namespace}:${FOLDERS.get(atlas) ?? ''}${path}`, id]);
}
