import { resolve } from 'node:path';
import { loadConfig, type ServerOn } from '../../src/config/config.ts';
import { type Agent, faultIn } from '../../src/config/remote.ts';
import { type ConfigFile, configSchema, SERVER_NAME } from '../../src/config/schema.ts';
import { type Environment, readEnvironment } from '../../src/config/settings.ts';
import { runAgent } from '../../src/minecraft/agent/agent.ts';
import { checkFolder } from '../../src/minecraft/folder.ts';
import { Database } from '../../src/store/database.ts';
import { Store } from '../../src/store/store.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { terminalLog } from './bot/log.ts';

const SETTING_OF = { redis: 'AGENT_REDIS_URL', secret: 'AGENT_SECRET' };

function agentIn(environment: Environment): Agent {
  const unset = Object.values(SETTING_OF).filter((name) => environment[name] === undefined);
  if (unset.length > 0) throw new Refusal(`Set ${unset.join(' and ')} in .env. "herald agent --help" says to what.`);
  const agent = { redis: environment[SETTING_OF.redis] ?? '', secret: environment[SETTING_OF.secret] ?? '' };
  const fault = faultIn(agent);
  if (fault) throw new Refusal(`${SETTING_OF[fault[0]]} ${fault[1]}`);
  return agent;
}

/** Of a herald.yml on this machine, only the server's own entry counts, for its folder, RCON and encoding. */
async function serverNamed(name: string, environment: Environment): Promise<ServerOn<'folder'>> {
  if (!SERVER_NAME.test(name))
    throw new Refusal(`"${name}" is not a server's name. Give its name in the bot's herald.yml.`);
  const revise = (file: ConfigFile): ConfigFile => {
    const { dir, rcon, encoding } = Object.entries(file.servers).find(([each]) => each === name)?.[1] ?? {};
    if (!dir && !environment.MINECRAFT_DIR)
      throw new Refusal('Set MINECRAFT_DIR in .env, to the folder that holds server.properties.');
    return configSchema.parse({ servers: { [name]: { dir, rcon, encoding } }, routes: [] });
  };
  const { servers } = await loadConfig(environment, { revise });
  return servers[0] as ServerOn<'folder'>;
}

export async function runOwnersAgent(name: string, signal: AbortSignal): Promise<void> {
  const environment = await readEnvironment(process.env, terminalLog().warn);
  const [agent, server] = [agentIn(environment), await serverNamed(name, environment)];
  await checkFolder(server.dir, server.setting);

  const log = terminalLog(() => [agent, server]);
  // A database for each, so that several agents and a bot can share one working folder.
  const dataDir = resolve(environment.DATA_DIR ?? 'data', 'agents', `for-${name.toLowerCase()}`);
  const database = await Database.open({ dataDir }, log);
  const store = new Store(database);
  try {
    await database.lock(signal);
    await runAgent(server, agent, { store, dataDir }, log, signal);
  } finally {
    await store.close();
  }
  log.info('Stopped.');
}
