import type { Item } from '../../items/item.ts';
import { holdsPotion } from '../../items/looks.ts';
import type { PackStack } from '../packs/stack.ts';
import type { Element, Model } from './models.ts';

/** Blocks that a slot shows flat. */
const FLAT_BLOCK =
  /_(?:pane|sapling|mushroom|tulip|coral|fan|roots|rail|bars)$|torch$|:(?:rail|ladder|vine|cobweb|lever|poppy|dandelion|fern|short_grass|lily_pad)$/;
/** The words that an item has and its texture does not. */
const BORROWING = /_pane$|(?<=:)(?:enchanted_(?=golden)|waxed_|infested_)/;

/** Grass is tinted on top, and leaves all over. */
function cube(isLeafy: boolean): Element {
  const tintindex = isLeafy ? 0 : undefined;
  const faces = {
    up: { texture: '#up', tintindex: 0 },
    north: { texture: '#north', tintindex },
    east: { texture: '#east', tintindex },
  };
  return { from: [0, 0, 0], to: [16, 16, 16], faces };
}

const modelOf = (textures: Record<string, string | undefined>, elements?: Element[]): Model => ({
  textures: new Map(Object.entries(textures).flatMap(([name, id]) => (id ? [[name, id]] : []))),
  elements,
});

/** A pack with only textures still gives flat items and simple cubes, by the game's way of naming them. */
export async function guessModel(stack: PackStack, item: Item): Promise<Model> {
  const first = async (folder: string, ...endings: string[]): Promise<string | undefined> => {
    const stem = item.id.replace(BORROWING, '').replace(':', `:${folder}/`);
    for (const ending of endings)
      if (await stack.texture(`${stem}${ending}.png`, { mayBeAbsent: true })) return stem + ending;
    return undefined;
  };

  const flat = await first('item', '', '_00', '_standby', '_base');
  if (flat && holdsPotion(item))
    return modelOf({ layer0: (await first('item', '_head')) ?? 'item/potion_overlay', layer1: flat });
  if (flat) return modelOf({ layer0: flat, layer1: await first('item', '_overlay') });
  if (FLAT_BLOCK.test(item.id)) return modelOf({ layer0: await first('block', '') });

  const east = await first('block', '_side', '');
  const [north, up] = [await first('block', '_front', '_side', ''), await first('block', '_top', '', '_side')];
  return modelOf(east ? { east, north, up } : {}, [cube(item.id.endsWith('_leaves'))]);
}
