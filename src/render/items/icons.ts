import { exampleOf } from '../../items/facts/tags.ts';
import type { Item } from '../../items/item.ts';
import { hasGlint, holdsPotion, potionColor } from '../../items/looks.ts';
import { Cache } from '../packs/cache.ts';
import { MEGABYTE, type PackStack } from '../packs/stack.ts';
import { blend, createRaster, crop, pixelsOf, type Raster, rasterOf } from '../raster.ts';
import type { Skin } from '../skins/skin.ts';
import { figureOf, PLAYER_HEAD, solidOf } from './figures.ts';
import { guessModel } from './guess.ts';
import { type Model, modelsOf } from './models.ts';
import { drawSolid } from './solid.ts';
import { glinting, tinted, tintOf } from './tints.ts';

export const ICON = 16;
const MOST_LAYERS = 5;
/** Dark enough that a count can be read over it. */
const TILE_COLOR = '#7c8590';

const TILE = rasterOf(
  [
    '................',
    '................',
    '...##########...',
    '..#wwwwwwwwwl#..',
    ...Array.from({ length: 8 }, () => '..#wlllllllld#..'),
    '..#lddddddddd#..',
    '...##########...',
    '................',
    '................',
  ],
  { '#': '#4a4a4a', w: '#ffffff', l: '#dcdcdc', d: '#a8a8a8' },
);

const ownColor = (item: Item): string | undefined => (holdsPotion(item) ? potionColor(item) : item.color);

/** Pictures one over another, each stretched to a square of the finest one's size. */
function layered(layers: readonly Raster[], size = Math.max(...layers.map(({ width }) => width))): Raster {
  const icon = createRaster(size, size);
  const pixels = pixelsOf(icon);
  for (const layer of layers) {
    const texels = pixelsOf(layer);
    const along = (at: number, length: number): number => Math.floor(((at + 0.5) * length) / size);
    for (let at = 0; at < pixels.length; at++) {
      pixels[at] = blend(
        texels[along(Math.floor(at / size), layer.height) * layer.width + along(at % size, layer.width)] ?? 0,
        pixels[at] ?? 0,
      );
    }
  }
  return icon;
}

/** The pictures of items in a slot, from a stack of packs. */
export class Icons {
  readonly #stack: PackStack;
  readonly #drawn = new Cache<Raster>(16 * MEGABYTE, ({ data }) => data.length);

  constructor(stack: PackStack) {
    this.#stack = stack;
  }

  /** Undefined if the packs have no picture of it. Blocks are drawn `scale` pixels to one of the game's. */
  of(item: Item, scale: number): Promise<Raster | undefined> {
    const { id, model, customModelData } = item;
    const key = [id, model, customModelData, ownColor(item), hasGlint(item), scale].join();
    return this.#drawn.get(key, async () => {
      const icon = await this.#draw({ ...item, id: exampleOf(id) }, ICON * scale);
      return icon && hasGlint(item) ? glinting(icon) : icon;
    });
  }

  async #draw(item: Item, size: number): Promise<Raster | undefined> {
    const drawn = await Promise.all(
      (await modelsOf(this.#stack, item)).map((model) => this.#drawModel(model, item, size)),
    );
    const layers = drawn.filter((each) => each !== undefined);
    if (layers.length > 0) return layered(layers);
    const { figure, texture = '' } = figureOf(item.id) ?? {};
    const hide = figure && (await this.#stack.texture(`${texture}.png`, { mayBeAbsent: true }));
    return hide
      ? drawSolid(solidOf(figure, hide), size)
      : this.#drawModel(await guessModel(this.#stack, item), item, size);
  }

  async #drawModel(
    { textures, elements, pose, isFrontLit, tints }: Model,
    item: Item,
    size: number,
  ): Promise<Raster | undefined> {
    // A texture may be given as `#another`, and those may run in a circle.
    const named = (name: string, hops = 8): Promise<Raster | undefined> | undefined => {
      const value = textures.get(name.replace(/^#/, ''));
      if (value === undefined || hops === 0) return undefined;
      return value.startsWith('#') ? named(value, hops - 1) : this.#texture(value);
    };
    if (!elements) {
      const layers = await Promise.all(Array.from({ length: MOST_LAYERS }, (_, index) => named(`layer${index}`)));
      const found = layers.flatMap((layer, index) => (layer ? tinted(layer, tintOf(item, tints, index)) : []));
      return found.length > 0
        ? layered(found, Math.min(size, Math.max(...found.map(({ width }) => width))))
        : undefined;
    }
    const pictures = new Map<string, Raster>();
    for (const face of elements.flatMap(({ faces }) => Object.values(faces))) {
      const key = `${face.texture} ${face.tintindex}`;
      const picture = pictures.has(key) ? undefined : await named(face.texture);
      if (picture) pictures.set(key, tinted(picture, tintOf(item, tints, face.tintindex)));
    }
    const textureOf = (name: string, tint: number | undefined): Raster | undefined => pictures.get(`${name} ${tint}`);
    return pictures.size > 0 ? drawSolid({ elements, pose, isFrontLit, textureOf }, size) : undefined;
  }

  /** The first frame of an animation. */
  async #texture(id: string): Promise<Raster | undefined> {
    const texture = await this.#stack.texture(`${id}.png`, { mayBeAbsent: true });
    return texture && texture.height > texture.width ? crop(texture, 0, 0, texture.width, texture.width) : texture;
  }
}

export async function headIcon(item: Item, skin: Skin, scale: number): Promise<Raster> {
  const icon = await drawSolid(solidOf(PLAYER_HEAD, skin.texture), ICON * scale);
  return hasGlint(item) ? glinting(icon) : icon;
}

/** Stands for an item that no pack has a picture of. It still takes the item's colour and glint. */
export function neutralTile(item: Item): Raster {
  const tile = tinted(TILE, ownColor(item) ?? TILE_COLOR);
  return hasGlint(item) ? glinting(tile) : tile;
}
