import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Config, loadConfig } from '../config/config.ts';
import { type ConfigFile, configSchema } from '../config/schema.ts';
import { type Environment, type Settings, settingsOf, whereaboutsOf } from '../config/settings.ts';
import { cachedAssets } from '../minecraft/assets/index.ts';
import type { Member } from './discord/guild.ts';
import { DiscordStandIn } from './discord/index.ts';
import { copyContent, exampleRoutines, routinesOf } from './examples.ts';
import { MinecraftStandIn } from './minecraft/index.ts';

/** The keys of herald.yml that say only how things look. Any other could name a real server, channel or secret. */
const LOOKS = ['formats', 'placeholders', 'emojis', 'replacements', 'tags', 'relay', 'packs', 'language'] as const;

/** The owner's looks, the name of their first server and the style of their first route. The rest is the default. */
function looksOf(file: ConfigFile, channelId: string): ConfigFile {
  const [server] = Object.keys(file.servers);
  const { style, topic, language } = file.routes?.find(({ direction }) => direction !== 'to-game') ?? {};
  return {
    ...configSchema.parse({
      servers: server === undefined ? {} : { [server]: {} },
      routes: [{ style, topic, language }],
      // So that /title request can be tried.
      titles: { 'review-channel': channelId },
    }),
    ...Object.fromEntries(LOOKS.map((key) => [key, file[key]])),
  };
}

const dataDirOf = ({ DATA_DIR }: Environment): string => whereaboutsOf({ DATA_DIR }).dataDir;

/** A Discord server, a game server and a data folder that last as long as this process, for a real bot to run between. */
export class Sandbox {
  readonly discord: DiscordStandIn;
  readonly minecraft: MinecraftStandIn;
  readonly admin: Member;
  readonly member: Member;
  readonly #owners: Environment;
  readonly #environment: Environment;
  readonly #dataDir: string;

  /** Of the owner's environment it takes only where herald.yml and the data folder are. */
  static async open(owners: Environment): Promise<Sandbox> {
    const discord = await DiscordStandIn.start();
    // The first version that shows heads in chat.
    const minecraft = await MinecraftStandIn.start({ version: '1.21.9' });
    const dataDir = await mkdtemp(join(tmpdir(), 'herald-sandbox-'));
    const sandbox = new Sandbox(owners, discord, minecraft, dataDir);
    try {
      await copyContent(dataDirOf(owners), dataDir);
      return sandbox;
    } catch (error) {
      await sandbox.close();
      throw error;
    }
  }

  private constructor(owners: Environment, discord: DiscordStandIn, minecraft: MinecraftStandIn, dataDir: string) {
    this.discord = discord;
    this.minecraft = minecraft;
    const role = discord.addRole({ name: 'Admin', color: 0xf0b232, permissions: ['Administrator'] });
    this.admin = discord.addMember({ name: 'Sam', roles: [role] });
    this.member = discord.addMember({ name: 'Mia' });
    this.#owners = owners;
    this.#dataDir = dataDir;
    this.#environment = {
      DISCORD_TOKEN: discord.token,
      DISCORD_CHANNEL_ID: discord.channelId,
      DISCORD_API_URL: discord.apiUrl,
      MINECRAFT_DIR: minecraft.dir,
      DATA_DIR: dataDir,
      CONFIG_FILE: owners.CONFIG_FILE,
      OFFLINE: 'true',
    };
  }

  get settings(): Settings {
    return settingsOf(this.#environment);
  }

  /** Those whom a visitor can act as. */
  get members(): Member[] {
    return [this.admin, this.member];
  }

  async readConfig(): Promise<Config> {
    const official = await cachedAssets(dataDirOf(this.#owners));
    const examples = await exampleRoutines();
    const revise = (file: ConfigFile): ConfigFile => {
      const packs = official && file['official-assets'] ? [official, ...file.packs] : file.packs;
      return { ...looksOf({ ...file, packs }, this.discord.channelId), ...routinesOf(file, examples) };
    };
    return loadConfig(this.#environment, { revise });
  }

  async close(): Promise<void> {
    await Promise.all([this.discord.close(), this.minecraft.close()]);
    await rm(this.#dataDir, { recursive: true, force: true });
  }
}
