import { intro, outro } from '@clack/prompts';
import { loadConfig } from '../../../src/config/config.ts';
import { saveDotEnv } from '../../../src/config/dot-env.ts';
import type { ConfigFile } from '../../../src/config/schema.ts';
import { type Environment, readEnvironment } from '../../../src/config/settings.ts';
import { invocation } from '../invocation.ts';
import { chooseChannel, invite, takeToken } from './discord.ts';
import { chooseFolder } from './folder.ts';
import { offerRcon } from './rcon.ts';

type InConfig = Record<'DISCORD_CHANNEL_ID' | 'MINECRAFT_DIR', boolean>;

/** Each answer is saved at once, and the settings are read afresh for the next question. */
export async function interview(before: Environment, file: ConfigFile, isInConfig: InConfig): Promise<void> {
  const current = (): Promise<Environment> => readEnvironment(process.env);
  intro('Herald set-up');
  // Before any question, since an old .env may be open to others, and this folder may not be writable.
  await saveDotEnv({});
  const application = await takeToken(before);
  invite(application, file);
  if (!isInConfig.DISCORD_CHANNEL_ID) await chooseChannel(await current());
  if (!isInConfig.MINECRAFT_DIR) await chooseFolder(before.MINECRAFT_DIR);
  // Without its routes, which need the channel that the owner may have left for later.
  const config = await loadConfig(await current(), { revise: () => ({ ...file, routes: [] }) });
  for (const server of config.servers) if (server.kind === 'folder') await offerRcon(server);
  outro(`Saved in .env. Check it all with "${invocation('doctor')}", then run "${invocation('start')}".`);
}
