import type { Config } from '../../../src/config/config.ts';
import type { PlainSettings } from '../../../src/config/settings.ts';
import { cachedAssets, fetchAssets } from '../../../src/minecraft/assets/index.ts';
import type { Renderer } from '../../../src/render/renderer.ts';
import { describe, type Log } from '../../../src/system/log.ts';

type Wanted = Pick<Config, 'packs' | 'official-assets'>;

/** The game's own assets, once they are here, and the owner's packs over them. */
export async function packsOf(config: Wanted, dataDir: string): Promise<string[]> {
  const official = config['official-assets'] && (await cachedAssets(dataDir));
  return official ? [official, ...config.packs] : config.packs;
}

/** Keeps the renderer's packs in step with the config. */
export class Packs {
  readonly renderer: Renderer;
  readonly #settings: PlainSettings;
  #config: Wanted = { packs: [], 'official-assets': false };

  constructor(renderer: Renderer, settings: PlainSettings) {
    this.renderer = renderer;
    this.#settings = settings;
  }

  /** If a pack is refused, the ones from before stay. */
  async use(config: Wanted): Promise<void> {
    await this.renderer.usePacks(await packsOf(config, this.#settings.dataDir));
    this.#config = config;
  }

  /** Fetches the game's own assets, if they are wanted and not here yet. Never rejects. */
  async fetchOfficial(log: Log, signal: AbortSignal): Promise<void> {
    const { offline, dataDir } = this.#settings;
    if (offline || !this.#config['official-assets'] || (await cachedAssets(dataDir))) return;
    try {
      await fetchAssets({ dataDir, signal });
      await this.use(this.#config);
      log.info("Previews now use the game's own font and textures.");
    } catch (error) {
      if (!signal.aborted) log.warn(describe(error));
    }
  }
}
