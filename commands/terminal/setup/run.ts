import { intro, outro } from '@clack/prompts';
import { loadConfig, readConfigFile } from '../../../src/config/config.ts';
import { saveDotEnv } from '../../../src/config/dot-env.ts';
import { type Environment, readEnvironment } from '../../../src/config/settings.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { invocation } from '../invocation.ts';
import { tell } from '../tell.ts';
import { chooseChannel, invite, takeToken } from './discord.ts';
import { chooseFolder } from './folder.ts';
import { offerRcon } from './rcon.ts';

const BY_HAND = {
  DISCORD_TOKEN: 'from the Bot page at https://discord.com/developers/applications; switch on Message Content there',
  DISCORD_CHANNEL_ID: 'right-click the channel and choose Copy Channel ID, with Developer Mode on',
  MINECRAFT_DIR: 'the folder of server.properties, which needs enable-rcon=true and an rcon.password',
};

type Needed = keyof typeof BY_HAND;

function tellWhatToSet(missing: readonly Needed[]): void {
  const next = `"${invocation('doctor')}" checks them.`;
  if (missing.length > 0) {
    const lines = missing.map((name) => `  ${name}: ${BY_HAND[name]}\n`).join('');
    throw new Refusal(`Set-up needs a terminal. Without one, set these in .env or the environment:\n${lines}${next}`);
  }
  tell(`The token, the channel and the server's folder are set already. ${next}`);
}

/** Each answer is saved at once, and the settings are read afresh for the next question. */
export async function setUp(): Promise<void> {
  const current = (): Promise<Environment> => readEnvironment(process.env);
  const before = await readEnvironment(process.env, tell);
  const file = await readConfigFile(before);
  const { routes = [], servers } = file;
  const isInConfig = {
    DISCORD_TOKEN: false,
    DISCORD_CHANNEL_ID: routes.length > 0 && routes.every(({ channel }) => channel),
    MINECRAFT_DIR:
      Object.keys(servers).length > 0 && Object.values(servers).every(({ dir, panel, agent }) => dir ?? panel ?? agent),
  };
  const missing = (Object.keys(BY_HAND) as Needed[]).filter((name) => !before[name] && !isInConfig[name]);
  if (!process.stdin.isTTY || !process.stdout.isTTY) return tellWhatToSet(missing);

  intro('Herald set-up');
  // Before any question, since an old .env may be open to others, and this folder may not be writable.
  await saveDotEnv({});
  const application = await takeToken(before);
  invite(application, file);
  if (!isInConfig.DISCORD_CHANNEL_ID) await chooseChannel(await current());
  if (!isInConfig.MINECRAFT_DIR) await chooseFolder(before.MINECRAFT_DIR);
  // Without its routes, which need the channel that the owner may have left for later.
  const config = await loadConfig(await current(), () => ({ ...file, routes: [] }));
  for (const server of config.servers) if (server.kind === 'folder') await offerRcon(server);
  outro(`Saved in .env. Check it all with "${invocation('doctor')}", then run "${invocation('start')}".`);
}
