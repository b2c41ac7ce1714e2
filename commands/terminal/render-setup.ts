import { loadConfig } from '../../src/config/config.ts';
import { plainSettingsOf, readEnvironment } from '../../src/config/settings.ts';
import { packsOf } from './bot/packs.ts';
import { type Drawing, openDrawing } from './drawing.ts';
import { tell } from './tell.ts';

/** Draws as the bot in this folder would, with `packs` on top. It uses the game's assets if the bot has fetched them. */
export async function openRenderer(packs: readonly string[]): Promise<Drawing> {
  const environment = await readEnvironment(process.env);
  const config = await loadConfig(environment);
  // Drawing needs none of Discord's settings, so faults in those do not stop it.
  const settings = plainSettingsOf({ DATA_DIR: environment.DATA_DIR, OFFLINE: environment.OFFLINE });
  const stack = [...(await packsOf(config, settings.dataDir)), ...packs];
  return openDrawing(settings, { config: () => config, warn: tell, packs: stack });
}
