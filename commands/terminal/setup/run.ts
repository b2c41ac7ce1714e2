import { readConfigFile } from '../../../src/config/config.ts';
import { readEnvironment } from '../../../src/config/settings.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { invocation } from '../invocation.ts';
import { tell } from '../tell.ts';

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

export async function setUp(): Promise<void> {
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
  await (await import('./interview.ts')).interview(before, file, isInConfig);
}
