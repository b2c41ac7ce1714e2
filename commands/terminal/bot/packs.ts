import type { Config } from '../../../src/config/config.ts';
import type { Settings } from '../../../src/config/settings.ts';
import { cachedAssets, fetchAssets } from '../../../src/minecraft/assets/index.ts';
import type { Renderer } from '../../../src/render/renderer.ts';
import { describe, type Log } from '../../../src/system/log.ts';

/** Keeps the renderer's packs in step with the config: the game's own assets, once they are here, and the owner's over them. */
export class Packs {
  readonly renderer: Renderer;
  readonly #settings: Settings;
  #config: Pick<Config, 'packs' | 'official-assets'> = { packs: [], 'official-assets': false };

  constructor(renderer: Renderer, settings: Settings) {
    this.renderer = renderer;
    this.#settings = settings;
  }

  /** If a pack is refused, the ones from before stay. */
  async use(config: Pick<Config, 'packs' | 'official-assets'>): Promise<void> {
    const official = config['official-assets'] ? await cachedAssets(this.#settings.dataDir) : undefined;
    await this.renderer.usePacks(official ? [official, ...config.packs] : config.packs);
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
