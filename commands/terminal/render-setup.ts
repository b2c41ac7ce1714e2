import { loadConfig } from '../../src/config/config.ts';
import { readEnvironment, settingsOf } from '../../src/config/settings.ts';
import { cachedAssets } from '../../src/minecraft/assets/index.ts';
import { Skins } from '../../src/minecraft/skins/index.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { Studio } from '../../src/studio/studio.ts';
import { tell } from './tell.ts';

/** Draws as the bot in this folder would, with `packs` on top. It uses the game's assets if the bot has fetched them. */
export async function openRenderer(
  packs: readonly string[],
): Promise<{ renderer: Renderer; skins: Skins; studio: Studio }> {
  const environment = await readEnvironment(process.env);
  const config = await loadConfig(environment);
  // Drawing needs none of Discord's settings, so faults in those do not stop it.
  const { DATA_DIR, OFFLINE } = environment;
  const { dataDir, offline } = settingsOf({ DISCORD_TOKEN: 'none', DATA_DIR, OFFLINE });
  const official = config['official-assets'] && (await cachedAssets(dataDir));
  const skins = new Skins({ ...config.skins, offline, warn: tell });
  const studio: Studio = new Studio({
    dataDir,
    packs: () => renderer.packs,
    downloads: { offline, hosts: () => config['image-hosts'] },
    face: (head) => skins.face(head),
    // Titles are in the bot's database, which only the bot opens.
    title: async () => [],
  });
  const renderer = await Renderer.open({
    packs: [...(official ? [official] : []), ...config.packs, ...packs],
    faces: (head) => skins.face(head),
    pictures: (name) => studio.inline(name),
    warn: tell,
  });
  return { renderer, skins, studio };
}
