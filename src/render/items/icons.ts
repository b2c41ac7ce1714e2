import { exampleOf } from '../../items/facts/tags.ts';
import type { Item } from '../../items/item.ts';
import { hasGlint, holdsPotion, potionColor } from '../../items/looks.ts';
import { Cache } from '../packs/cache.ts';
import { MEGABYTE, type PackStack } from '../packs/stack.ts';
import { blend, createRaster, crop, pixelsOf, type Raster, rasterOf } from '../raster.ts';
import type { Skin } from '../skins/skin.ts';
import { figureOf, PLAYER_HEAD, solidOf } from './figures.ts';
import { type Element, type Model, modelsOf } from './models.ts';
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

/** Blocks that a slot shows flat. Only packs without models need to be told. */
const FLAT_BLOCK =
  /_(?:pane|sapling|mushroom|tulip|coral|fan|roots|rail|bars)$|torch$|:(?:rail|ladder|vine|cobweb|lever|poppy|dandelion|fern|short_grass|lily_pad)$/;

const CUBE: Element = {
  from: [0, 0, 0],
  to: [16, 16, 16],
  faces: { up: { texture: '#up', tintindex: 0 }, north: { texture: '#north' }, east: { texture: '#east' } },
};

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
    const { id, model, customModelData, color } = item;
    const key = [
      id,
      model,
      customModelData,
      holdsPotion(item) ? potionColor(item) : color,
      hasGlint(item),
      scale,
    ].join();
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
    return hide ? drawSolid(solidOf(figure, hide), size) : this.#drawModel(await this.#guessModel(item), item, size);
  }

  async #drawModel(
    { textures, elements, pose, isFrontLit, tints }: Model,
    item: Item,
    size: number,
  ): Promise<Raster | undefined> {
    const named = (name: string, hops = 8): Promise<Raster | undefined> | undefined => {
      const value = textures.get(name.replace(/^#/, ''));
      return value?.startsWith('#') && hops > 0
        ? named(value, hops - 1)
        : value === undefined
          ? undefined
          : this.#texture(value);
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

  /** A pack with only textures still gives flat items and simple cubes, by the game's way of naming them. */
  async #guessModel(item: Item): Promise<Model> {
    const first = async (folder: string, ...endings: string[]): Promise<string | undefined> => {
      const stem = item.id.replace(':', `:${folder}/`).replace(/_pane$|(?<=\/)enchanted_(?=golden)/, '');
      for (const ending of endings) if (await this.#texture(stem + ending)) return stem + ending;
      return undefined;
    };
    const modelOf = (textures: Record<string, string | undefined>, elements?: Element[]): Model => ({
      textures: new Map(Object.entries(textures).flatMap(([name, id]) => (id ? [[name, id]] : []))),
      elements,
    });
    const flat =
      (await first('item', '', '_00', '_standby', '_base')) ??
      (FLAT_BLOCK.test(item.id) ? await first('block', '') : undefined);
    if (flat && holdsPotion(item))
      return modelOf({ layer0: (await first('item', '_head')) ?? 'item/potion_overlay', layer1: flat });
    if (flat) return modelOf({ layer0: flat, layer1: await first('item', '_overlay') });
    const east = await first('block', '_side', '');
    const faces = {
      east,
      north: await first('block', '_front', '_side', ''),
      up: await first('block', '_top', '', '_side'),
    };
    const isLeafy = item.id.endsWith('_leaves');
    const leafy = {
      ...CUBE,
      faces: Object.fromEntries(Object.entries(CUBE.faces).map(([side, face]) => [side, { ...face, tintindex: 0 }])),
    };
    return modelOf(east ? faces : {}, [isLeafy ? leafy : CUBE]);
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
  const tile = tinted(TILE, holdsPotion(item) ? potionColor(item) : (item.color ?? TILE_COLOR));
  return hasGlint(item) ? glinting(tile) : tile;
}
