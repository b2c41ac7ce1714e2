import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { z } from 'zod';
import { type Config, configPath, loadConfig } from '../../../src/config/config.ts';
import {
  type Environment,
  type PlainSettings,
  plainSettingsOf,
  readEnvironment,
} from '../../../src/config/settings.ts';
import { cachedAssets } from '../../../src/minecraft/assets/index.ts';
import { Pages } from '../../../src/pages/pages.ts';
import { Renderer } from '../../../src/render/renderer.ts';
import { Database } from '../../../src/store/database.ts';
import { Store } from '../../../src/store/store.ts';
import { counted } from '../../../src/text/counted.ts';
import { Translations } from '../../../src/translations/translations.ts';
import { checkCommands } from '../bot/content.ts';
import { Packs } from '../bot/packs.ts';
import { checkDiscord } from './discord.ts';
import { type Finding, fail, ok, Report, skip, warn } from './report.ts';
import { checkServer } from './server.ts';

const MOST_FAULTS = 3;
const PACK_CURE = 'Mend that pack, or take it out of packs in herald.yml.';

function checkNode(): Finding {
  const { engines } = createRequire(import.meta.url)('mc-herald/package.json') as { engines: { node: string } };
  const [own, least] = [process.versions.node, engines.node.replace('>=', '')];
  if (own.localeCompare(least, 'en', { numeric: true }) >= 0) return ok(own);
  return fail(`${own} is too old. Install ${least} or later, from https://nodejs.org.`);
}

function checkSettings(environment: Environment, slips: readonly string[]): Finding<PlainSettings> {
  // The token has a line of its own, and the store can be checked without it.
  const settings = plainSettingsOf(environment);
  if (slips.length > 0) return warn(slips.join(' '), settings);
  return ok(existsSync('.env') ? 'From the environment and .env' : 'From the environment; there is no .env', settings);
}

async function checkConfig(environment: Environment): Promise<Finding<Config>> {
  const doubts: string[] = [];
  const config = await loadConfig(environment, { warn: (doubt) => doubts.push(doubt) });
  checkCommands(config);
  if (doubts.length > 0) return warn(doubts.join(' '), config);
  const path = configPath(environment);
  const source = existsSync(path) ? path : `The defaults, as there is no ${path}`;
  return ok(
    `${source}: ${counted(config.servers.length, 'server')}, ${counted(config.routes.length, 'route')}`,
    config,
  );
}

async function checkStore(settings: PlainSettings): Promise<Finding> {
  const database = await Database.open(settings);
  const store = new Store(database);
  try {
    const probes = store.table({ name: 'doctor', format: 1, schema: z.boolean() });
    await probes.set('probe', true);
    await probes.get('probe');
    await probes.delete('probe');
    return ok(`Written and read, in ${database.name}`);
  } finally {
    await store.close();
  }
}

async function checkPacks(settings: PlainSettings, config: Config): Promise<Finding> {
  const faults: string[] = [];
  await new Packs(await Renderer.open({ warn: (fault) => faults.push(fault) }), settings).use(config);
  if (faults.length > 0) return warn(`${faults.slice(0, MOST_FAULTS).join(' ')} ${PACK_CURE}`);
  const hasOfficial = config['official-assets'] && (await cachedAssets(settings.dataDir));
  return ok(`${counted(config.packs.length, 'pack')} over ${hasOfficial ? "the game's own" : 'the built-in'} font`);
}

/** Only a warning, since the bot starts all the same, without what is broken. */
async function checkPages({ dataDir }: PlainSettings, config: Config): Promise<Finding> {
  const [pages, translations] = [new Pages(dataDir, () => config), new Translations(dataDir, () => config.language)];
  await Promise.all([pages.read(), translations.read()]);
  const problems = [...translations.problems, ...pages.problems];
  if (problems.length > 0) return warn(problems.slice(0, MOST_FAULTS).join(' '));
  return ok(`${counted(pages.all.length, 'page')}, ${counted(translations.keys.length, 'translation')}`);
}

/** Makes every check, and says whether none failed. */
export async function examine(own: Environment): Promise<boolean> {
  const report = new Report();
  const slips: string[] = [];
  const environment = await readEnvironment(own, (slip) => slips.push(slip));
  const waits = skip('Mend the settings and the config first.');

  await report.check('Node.js', checkNode);
  const settings = await report.check('Settings', () => checkSettings(environment, slips));
  const config = await report.check('Config', () => checkConfig(environment));
  if (settings) await checkDiscord(report, environment, config);
  else await report.check('Discord', () => waits);
  const storeCure = settings?.databaseUrl
    ? 'Check DATABASE_URL, and that database.'
    : 'Check DATA_DIR: this user must be able to write there.';
  await report.check('Store', () => (settings ? checkStore(settings) : waits), storeCure);
  await report.check('Packs', () => (settings && config ? checkPacks(settings, config) : waits), PACK_CURE);
  await report.check('Pages', () => (settings && config ? checkPages(settings, config) : waits));
  for (const server of config?.servers ?? []) await checkServer(report, server);
  if (!config?.servers.length)
    await report.check('Server', () =>
      config ? warn('None is set, so no chat is relayed. Set MINECRAFT_DIR.') : waits,
    );

  console.log(report.failures > 0 ? `\n${counted(report.failures, 'check')} failed.` : '\nHerald is ready to start.');
  return report.failures === 0;
}
