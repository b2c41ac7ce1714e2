import { z } from 'zod';
import type { Item } from '../../items/item.ts';
import { namespaced } from '../../text/ids.ts';
import type { PackStack } from '../packs/stack.ts';

const MOST_PARENTS = 16;
const MOST_ELEMENTS = 512;

const vector = z.tuple([z.number(), z.number(), z.number()]);
const face = z.object({
  texture: z.string(),
  uv: z.tuple([z.number(), z.number(), z.number(), z.number()]).optional(),
  rotation: z.number().optional(),
  tintindex: z.number().optional(),
});
const element = z.object({
  from: vector,
  to: vector,
  rotation: z
    .object({
      origin: vector,
      axis: z.enum(['x', 'y', 'z']),
      angle: z.number(),
      x: z.number(),
      y: z.number(),
      z: z.number(),
    })
    .partial()
    .optional(),
  faces: z.object({ down: face, up: face, north: face, south: face, west: face, east: face }).partial(),
});
const pose = z.object({ rotation: vector, translation: vector, scale: vector }).partial();

const modelFile = z
  .object({
    parent: z.string(),
    textures: z.record(
      z.string(),
      z.union([z.string(), z.object({ sprite: z.string() }).transform(({ sprite }) => sprite)]),
    ),
    elements: z.array(element).max(MOST_ELEMENTS),
    display: z.object({ gui: pose.optional() }),
    gui_light: z.string(),
    overrides: z.array(z.object({ predicate: z.record(z.string(), z.unknown()), model: z.string() })),
  })
  .partial();

/** A node of an item's definition, which since 1.21.4 chooses its model. */
const choice = z.object({
  type: z.string(),
  property: z.string().optional(),
  tints: z
    .array(z.object({ type: z.string(), value: z.unknown().optional(), default: z.unknown().optional() }))
    .optional(),
  get model() {
    return z.union([z.string(), choice]).optional();
  },
  get models() {
    return z.array(choice).optional();
  },
  get on_false() {
    return choice.optional();
  },
  get fallback() {
    return choice.optional();
  },
  get cases() {
    return z.array(z.object({ when: z.unknown(), model: choice })).optional();
  },
  get entries() {
    return z.array(z.object({ threshold: z.number(), model: choice })).optional();
  },
});
const definitionFile = z.object({ model: choice });

export type Vector = z.infer<typeof vector>;
export type Element = z.infer<typeof element>;
export type Pose = z.infer<typeof pose>;
export type Tint = NonNullable<Choice['tints']>[number];
type Choice = z.infer<typeof choice>;

/** A model with all that it takes from its parents. */
export interface Model {
  readonly textures: ReadonlyMap<string, string>;
  readonly elements?: readonly Element[];
  readonly pose?: Pose;
  readonly isFrontLit?: boolean;
  /** Undefined where the packs do not say, as before 1.21.4. */
  readonly tints?: readonly Tint[];
}

/** What a definition can ask about an item. The rest, such as whether a bow is drawn, takes its fallback. */
function propertyOf(item: Item, name: string | undefined): unknown {
  const property = namespaced(name);
  if (property === 'minecraft:custom_model_data') return item.customModelData;
  return property === 'minecraft:display_context' ? 'gui' : undefined;
}

/** The models that an item lying still in a menu shows, one over another. */
function chosen(node: Choice | undefined, item: Item): { id: string; tints: Tint[] }[] {
  if (!node) return [];
  if (typeof node.model === 'string') return [{ id: node.model, tints: node.tints ?? [] }];
  if (node.models) return node.models.flatMap((each) => chosen(each, item));
  const value = propertyOf(item, node.property);
  const reached = node.entries?.filter(({ threshold }) => threshold <= (typeof value === 'number' ? value : 0));
  const entry = reached?.toSorted((a, b) => a.threshold - b.threshold).at(-1);
  return chosen(
    (entry ?? node.cases?.find(({ when }) => [when].flat().includes(value)))?.model ?? node.on_false ?? node.fallback,
    item,
  );
}

async function loadModel(stack: PackStack, id: string, item?: Item): Promise<Model | undefined> {
  const family: z.infer<typeof modelFile>[] = [];
  for (let next: string | undefined = id; next && family.length < MOST_PARENTS; next = family.at(-1)?.parent) {
    const [file] = await stack.loadAll(next, 'models/', modelFile);
    if (!file) break;
    family.push(file);
  }
  if (family.length === 0) return undefined;
  // Before 1.21.4 a model named its own replacements.
  const override = family[0]?.overrides?.findLast(({ predicate }) =>
    Object.entries(predicate).every(
      ([key, least]) => Number(least) <= (key === 'custom_model_data' ? Number(item?.customModelData ?? 0) : 0),
    ),
  );
  if (override && item) return loadModel(stack, override.model);
  return {
    textures: new Map(family.toReversed().flatMap(({ textures = {} }) => Object.entries(textures))),
    elements: family.find((file) => file.elements)?.elements,
    pose: family.find((file) => file.display?.gui)?.display?.gui,
    isFrontLit: family.find((file) => file.gui_light)?.gui_light === 'front',
  };
}

/** The models that the packs give an item. There are none for what the game draws by its own code, such as a chest. */
export async function modelsOf(stack: PackStack, item: Item): Promise<Model[]> {
  const id = item.model ?? item.id;
  const [definition] = await stack.loadAll(id, 'items/', definitionFile);
  if (definition) {
    const models = chosen(definition.model, item).map(async ({ id, tints }) => {
      const model = await loadModel(stack, id, item);
      return model ? [{ ...model, tints }] : [];
    });
    return (await Promise.all(models)).flat();
  }
  const model = await loadModel(stack, id.replace(':', ':item/'), item);
  return model ? [model] : [];
}
