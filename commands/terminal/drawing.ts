import type { Config } from '../../src/config/config.ts';
import type { PlainSettings } from '../../src/config/settings.ts';
import { Skins } from '../../src/minecraft/skins/index.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { Studio } from '../../src/studio/studio.ts';
import type { Run } from '../../src/text/run.ts';

export interface Drawing {
  readonly skins: Skins;
  readonly studio: Studio;
  readonly renderer: Renderer;
}

interface Sources {
  readonly config: () => Config;
  readonly warn: (message: string) => void;
  readonly packs?: readonly string[];
  /** These two ask the store, which only the bot opens. */
  readonly uuidOf?: (name: string) => Promise<string | undefined>;
  readonly titleOf?: (name: string) => Promise<readonly Run[]>;
}

/** The three that make pictures, for the bot and for `herald render` alike. */
export async function openDrawing(
  { dataDir, offline }: PlainSettings,
  { config, warn, packs, uuidOf, titleOf = async () => [] }: Sources,
): Promise<Drawing> {
  const skins = new Skins({ ...config().skins, offline, warn, uuidOf });
  const studio: Studio = new Studio({
    dataDir,
    packs: () => renderer.packs,
    downloads: { offline, hosts: () => config()['image-hosts'] },
    face: (head) => skins.face(head),
    title: titleOf,
  });
  const renderer = await Renderer.open({
    packs,
    warn,
    faces: (head) => skins.face(head),
    pictures: (name) => studio.inline(name),
  });
  return { skins, studio, renderer };
}
