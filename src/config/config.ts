import { dirname, resolve } from 'node:path';
import iconv from 'iconv-lite';
import { readSaved } from '../system/files.ts';
import type { Rule } from '../template/rewrite.ts';
import { at, Misplaced, type Path } from '../template/scope.ts';
import type { Placeholder } from '../template/template.ts';
import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import { compileFormats, type Formats } from './formats.ts';
import { compilePattern, type Pattern, PRESETS } from './patterns.ts';
import { compileReplacements } from './replacements.ts';
import { compileRoutines, type Routines } from './routines.ts';
import { type ConfigFile, configSchema } from './schema.ts';
import { type ServerSource, type Site, siteOf } from './servers.ts';
import type { Environment } from './settings.ts';
import { type Showing, showingOf, withoutReplies } from './titles.ts';
import { YamlFile } from './yaml.ts';

/** What the server in MINECRAFT_DIR is called when herald.yml names none. */
const DEFAULT_SERVER = 'Minecraft';

type RouteSource = NonNullable<ConfigFile['routes']>[number];

export type ServerConfig = Site &
  Pick<ServerSource, 'encoding' | 'version'> & {
    readonly name: string;
    readonly titles: Showing;
    readonly patterns: readonly Pattern[];
  };

export type ServerOn<Kind extends Site['kind']> = Extract<ServerConfig, { kind: Kind }>;

export type Route = RouteSource & { readonly server: string; readonly channel: string };

/** herald.yml and the settings that fill its gaps, checked and compiled. */
export interface Config
  extends Pick<
    ConfigFile,
    | 'staff-roles'
    | 'linked-role'
    | 'audit-channel'
    | 'run'
    | 'titles'
    | 'relay'
    | 'packs'
    | 'official-assets'
    | 'skins'
    | 'image-hosts'
    | 'health-port'
  > {
  readonly servers: readonly ServerConfig[];
  /** One for each server of each route. */
  readonly routes: readonly Route[];
  /** Those that hold for every server. */
  readonly patterns: readonly Pattern[];
  /** Names and UUIDs, in lower case and without dashes. */
  readonly hide: ReadonlySet<string>;
  readonly formats: Formats;
  /** With the tags and the emojis. */
  readonly replacements: readonly Rule[];
  readonly routines: Routines;
  readonly placeholders: ReadonlyMap<string, Placeholder>;
  readonly language: string;
}

function patternsOf({ patterns, presets }: Pick<ConfigFile, 'patterns' | 'presets'>, path: Path): Pattern[] {
  return [
    ...patterns.map((source, index) => at([...path, 'patterns', index], () => compilePattern(source.event, source))),
    ...presets.flatMap((name) => PRESETS[name].map(([event, template]) => compilePattern(event, { template }))),
  ];
}

function serversOf(
  file: ConfigFile,
  shared: readonly Pattern[],
  folder: string,
  environment: Environment,
): ServerConfig[] {
  const isDefault = Object.keys(file.servers).length === 0 && environment.MINECRAFT_DIR;
  const sources = isDefault ? { [DEFAULT_SERVER]: { rcon: {}, patterns: [], presets: [] } } : file.servers;
  const taken = new Map<string, string>();

  return Object.entries<ServerSource>(sources).map(([name, source]) => {
    const { encoding, version } = source;
    const path = ['servers', name];
    const site = siteOf(name, source, folder, environment);
    const [twin, way] = [taken.get(site.key), site.kind === 'folder' ? 'dir' : site.kind];
    if (twin)
      throw new Misplaced(path, `${name} and ${twin} are the same ${site.kind}. Give each server its own ${way}.`);
    taken.set(site.key, name);
    if (encoding !== undefined && !iconv.encodingExists(encoding)) {
      throw new Misplaced(
        [...path, 'encoding'],
        `"${encoding}" is not an encoding. Write one like windows-1251, shift_jis or euc-kr.`,
      );
    }
    const [own, hasReplies] = [source.titles ?? {}, site.kind !== 'panel' || site.rcon !== undefined];
    return {
      ...site,
      name,
      encoding,
      version,
      titles: showingOf(file.titles, hasReplies ? own : withoutReplies(file.titles, own, path), [...path, 'titles']),
      patterns: [...patternsOf(source, path), ...shared],
    };
  });
}

function routesOf(
  sources: readonly RouteSource[],
  servers: readonly string[],
  ownChannel: string | undefined,
): Route[] {
  return sources.flatMap(({ server, channel = ownChannel, ...rest }, index) => {
    if (channel === undefined)
      throw new Misplaced(['routes', index], 'this route needs a channel, or DISCORD_CHANNEL_ID must be set.');
    const named = servers.filter((name) => name.toLowerCase() === (server ?? name).toLowerCase());
    if (server !== undefined && named.length === 0) {
      throw new Misplaced(
        ['routes', index, 'server'],
        `there is no server "${server}".${didYouMean(server, servers) || ' Name it under servers.'}`,
      );
    }
    return named.map((name) => ({ ...rest, server: name, channel }));
  });
}

export function configPath(environment: Environment): string {
  return environment.CONFIG_FILE ?? 'herald.yml';
}

/** Changes what herald.yml says, after it is checked and before it is put to use. */
type Revision = (file: ConfigFile) => ConfigFile;

export function parseConfig(text: string, environment: Environment, revise: Revision = (file) => file): Config {
  const path = configPath(environment);
  const folder = dirname(path);
  const yaml = new YamlFile(path, text);
  return yaml.read(configSchema.transform(revise), (file) => {
    const placeholders = new Map(Object.entries(file.placeholders));
    const patterns = patternsOf(file, []);
    const servers = serversOf(file, patterns, folder, environment);
    const channel = environment.DISCORD_CHANNEL_ID;
    const routes = file.routes ?? configSchema.shape.routes.parse(channel ? [{}] : []) ?? [];
    return {
      ...file,
      servers,
      routes: routesOf(
        routes,
        servers.map(({ name }) => name),
        channel,
      ),
      patterns,
      hide: new Set(file.hide.map(hideKey)),
      formats: compileFormats(file.formats, placeholders),
      replacements: compileReplacements(file, placeholders),
      routines: compileRoutines(file, {
        name: path,
        text,
        placeholders,
        servers: servers.map(({ name }) => name),
        where: (place) => yaml.where(place),
      }),
      placeholders,
      packs: file.packs.map((pack) => resolve(folder, pack)),
    };
  });
}

export async function loadConfig(
  environment: Environment,
  { revise, warn }: { revise?: Revision; warn?: (doubt: string) => void } = {},
): Promise<Config> {
  const text = await readSaved(configPath(environment), warn);
  if (text === undefined && environment.CONFIG_FILE)
    throw new Refusal(`CONFIG_FILE names ${environment.CONFIG_FILE}, and there is no such file.`);
  return parseConfig(text ?? '', environment, revise);
}

/** What herald.yml says by itself, for when the settings that fill its gaps are not all there yet. */
export async function readConfigFile(environment: Environment): Promise<ConfigFile> {
  const path = configPath(environment);
  return new YamlFile(path, (await readSaved(path)) ?? '').read(configSchema, (file) => file);
}

export function hideKey(nameOrUuid: string): string {
  return nameOrUuid.toLowerCase().replaceAll('-', '');
}
