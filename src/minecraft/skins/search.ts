import { z } from 'zod';
import type { SkinsConfig } from '../../config/skins.ts';
import { readSkin, type Skin } from '../../render/skins/skin.ts';
import { firstInOrder } from './in-order.ts';
import { MIRRORS, type Mirror } from './mirrors.ts';
import { accountKindOf, hashIn, javaAccountOf, type Textures, texturesIn, type Wearer } from './wearer.ts';
import type { Service, Web } from './web.ts';

export const TIMEOUT_MS = 2000;
/** Short enough that all four sources get a turn within the timeout. */
const HEAD_START_MS = 450;

interface Found {
  readonly skin: Skin;
  readonly hash?: string;
  /** Where the cape is. It is fetched only for those who ask to see it. */
  readonly cape?: readonly [service: Service, path: string];
}

/** A skin, or why there is none, as the end of a sentence. */
export type Outcome = Found | { readonly reason: string };

const account = z.object({ id: z.string().regex(/^[\da-f]{32}$/i) });
const profile = z.object({ properties: z.array(z.object({ name: z.string(), value: z.string() })) });
const xbox = z.object({ xuid: z.union([z.int(), z.string().regex(/^\d+$/)]).optional() });
const geyserSkin = z.object({ texture_id: z.string().optional(), value: z.string().optional() });

const NO_ACCOUNT = { reason: 'there is no such Minecraft account' };

/** One look for one skin, over within two seconds. It rejects if no service could say either way. */
export class Search {
  readonly #signal = AbortSignal.timeout(TIMEOUT_MS);
  readonly #web: Web;
  readonly #wearer: Wearer;
  #uuidOfName: Promise<string | undefined> | undefined;

  constructor(web: Web, wearer: Wearer) {
    this.#web = web;
    this.#wearer = wearer;
  }

  async through(sources: SkinsConfig['sources']): Promise<Outcome> {
    if (this.#wearer.textures) return this.#byHash(this.#wearer.textures);
    if (accountKindOf(this.#wearer) === 'bedrock') return this.#fromGeyser();
    const { name, uuid } = javaAccountOf(this.#wearer);
    if (name === undefined && uuid === undefined) {
      return this.#wearer.name === undefined ? { reason: 'an offline-mode player is found only by name' } : NO_ACCOUNT;
    }

    const askers = sources.map((source) => () => (source === 'mojang' ? this.#fromMojang() : this.#fromMirror(source)));
    return (await firstInOrder(askers, HEAD_START_MS)) ?? { reason: 'no source has a skin for that player' };
  }

  /** A player who never chose a skin is left to the mirrors, which have the game's default ones. */
  async #fromMojang(): Promise<Outcome | undefined> {
    const profileOf = async (uuid?: string): Promise<z.output<typeof profile> | undefined> =>
      uuid ? this.#json('sessions', `/session/minecraft/profile/${uuid}`, profile) : undefined;
    // Login plugins make up UUIDs that look real, so an unknown one is not the last word.
    const found = (await profileOf(javaAccountOf(this.#wearer).uuid)) ?? (await profileOf(await this.#lookUpName()));
    if (!found) return NO_ACCOUNT;
    const textures = texturesIn(found.properties.find(({ name }) => name === 'textures')?.value ?? '');
    return textures && this.#byHash({ ...textures, slim: textures.slim ?? false });
  }

  async #fromMirror(service: Mirror): Promise<Outcome | undefined> {
    const { takes, skin: skinPath, cape: capePath } = MIRRORS[service];
    const { name, uuid } = javaAccountOf(this.#wearer);
    const id = uuid ?? (takes.includes('name') ? name : await this.#lookUpName());
    if (id === undefined) return undefined;
    const skin = await this.#web.get(service, skinPath(id), readSkin, this.#signal);
    return skin && { skin, cape: capePath && [service, capePath(id)] };
  }

  async #fromGeyser(): Promise<Outcome> {
    const { name = '', uuid } = this.#wearer;
    // A gamertag can have spaces but no underscores, which is why Floodgate may swap them.
    const gamertag = encodeURIComponent(name.slice(1).replaceAll('_', ' '));
    const xuid = uuid
      ? BigInt(`0x${uuid.replaceAll('-', '')}`)
      : (await this.#json('geyser', `/v2/xbox/xuid/${gamertag}`, xbox))?.xuid;
    const known = xuid ? await this.#json('geyser', `/v2/skin/${xuid}`, geyserSkin) : undefined;
    const skin = hashIn(known?.texture_id);
    if (!skin) return { reason: 'Geyser has not seen a skin of that Bedrock player' };
    return this.#byHash({ ...texturesIn(known?.value ?? ''), skin });
  }

  async #byHash({ skin: hash, cape, slim }: Textures): Promise<Outcome> {
    const skin = await this.#web.get('textures', `/texture/${hash}`, (file) => readSkin(file, slim), this.#signal);
    if (!skin) return { reason: 'Mojang has no texture with that hash' };
    return { skin, hash, cape: cape ? ['textures', `/texture/${cape}`] : undefined };
  }

  /** Mojang and Crafatar both need this, and share one request. */
  #lookUpName(): Promise<string | undefined> | undefined {
    const { name } = javaAccountOf(this.#wearer);
    if (name === undefined) return undefined;
    this.#uuidOfName ??= this.#json('mojang', `/users/profiles/minecraft/${name}`, account).then((it) => it?.id);
    return this.#uuidOfName;
  }

  #json<T>(service: Service, path: string, schema: z.ZodType<T>): Promise<T | undefined> {
    return this.#web.get(service, path, (body) => schema.parse(JSON.parse(String(body))), this.#signal);
  }
}
