import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { type SkinsConfig, skinsConfig } from '../../config/skins.ts';
import type { Raster } from '../../render/raster.ts';
import { fallbackSkin } from '../../render/skins/fallback.ts';
import { faceOf } from '../../render/skins/parts.ts';
import { readCape, readSkin, type Skin } from '../../render/skins/skin.ts';
import { readAnyUuid } from '../../text/ids.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Head } from '../../text/run.ts';
import { MIRRORS } from './mirrors.ts';
import { Recent } from './recent.ts';
import { type Outcome, Search, TIMEOUT_MS } from './search.ts';
import { accountKindOf, hashIn, javaAccountOf, type Wearer } from './wearer.ts';
import { type Service, Web } from './web.ts';

interface Options {
  /** Nothing is requested, and everyone wears the fallback skin. */
  readonly offline: boolean;
  readonly sources?: SkinsConfig['sources'];
  readonly urls?: Partial<SkinsConfig['urls']>;
  readonly warn: (message: string) => void;
  /** The UUID that a name has on the owner's servers. */
  readonly uuidOf?: (name: string) => Promise<string | undefined>;
}

interface Worn {
  readonly skin: Skin;
  /** Why this is the fallback skin, if it is, as the end of a sentence. */
  readonly standsIn?: string;
}

// A skin is 16 KiB, so these come to 8 MiB and 2 MiB.
const MOST_SKINS = 512;
const MOST_FILES = 128;

/** An account that Mojang keeps in the default skin. */
const DEFAULT_ICON = { name: 'MHF_Steve' };

function keyOf(wearer: Wearer): string {
  if (wearer.textures) return JSON.stringify(wearer.textures);
  return `${accountKindOf(wearer) === 'offline' ? '' : (wearer.uuid ?? '')} ${wearer.name?.toLowerCase() ?? ''}`;
}

/** Players' skins and heads, whatever kind of account they have. */
export class Skins {
  readonly #options: Options;
  readonly #sources: SkinsConfig['sources'];
  readonly #web: Web;
  readonly #skins = new Recent<Outcome>(MOST_SKINS);
  readonly #capes = new Recent<Raster | undefined>(MOST_SKINS);
  readonly #files = new LRUCache<string, Skin>({ max: MOST_FILES });
  #fallback: Promise<Skin> | undefined;

  constructor(options: Options) {
    const { sources, urls } = skinsConfig.parse({ sources: options.sources, urls: options.urls });
    this.#options = options;
    this.#sources = [...new Set(sources)];
    this.#web = new Web(urls, options.warn);
  }

  /** The whole skin, or the fallback and the reason. It rejects only for a cape that is there but cannot be fetched. */
  async of(wearer: Wearer, { withCape = false } = {}): Promise<Worn> {
    const outcome = await this.#find(wearer);
    if ('reason' in outcome) {
      this.#fallback ??= fallbackSkin();
      return { skin: await this.#fallback, standsIn: outcome.reason };
    }
    return {
      skin: withCape && outcome.cape ? { ...outcome.skin, cape: await this.#cape(...outcome.cape) } : outcome.skin,
    };
  }

  /** The 8 by 8 face for a head inside a text. Never rejects. */
  async face({ name, id, texture, hat }: Head): Promise<Raster> {
    const hash = hashIn(texture);
    // `%chathead_other:…%` takes a UUID in the name's place.
    const wearer = { name, uuid: readAnyUuid(id ?? name ?? ''), textures: hash ? { skin: hash } : undefined };
    return faceOf((await this.of(wearer)).skin, hat);
  }

  /** A public address of the player's head, which Discord fetches itself. Nothing here waits for a request. */
  iconUrl(player: { readonly name: string; readonly uuid?: string }): string | undefined {
    const ids = accountKindOf(player) === 'bedrock' ? { hash: this.#hashSoFar(player) } : javaAccountOf(player);
    return this.#iconBy(ids) ?? this.#iconBy(DEFAULT_ICON);
  }

  /** Reads somebody's own skin file, and keeps it a while for `kept`. */
  async keep(file: Uint8Array): Promise<{ skin: Skin; key: string }> {
    const [skin, key] = [await readSkin(file), createHash('sha1').update(file).digest('hex')];
    this.#files.set(key, skin);
    return { skin, key };
  }

  kept(key: string): Skin | undefined {
    return this.#files.get(key);
  }

  async #find(wearer: Wearer): Promise<Outcome> {
    if (this.#options.offline) return { reason: 'Herald is set to OFFLINE' };
    const search = async (): Promise<Outcome> => {
      const known =
        wearer.name && !wearer.uuid ? await this.#options.uuidOf?.(wearer.name).catch(() => undefined) : undefined;
      return new Search(this.#web, { ...wearer, uuid: wearer.uuid ?? known }).through(this.#sources);
    };
    return this.#skins.get(keyOf(wearer), search).catch(() => ({ reason: 'the skin services are not answering' }));
  }

  async #cape(service: Service, path: string): Promise<Raster | undefined> {
    const load = (): Promise<Raster | undefined> =>
      this.#web.get(service, path, readCape, AbortSignal.timeout(TIMEOUT_MS));
    return this.#capes.get(service + path, load).catch((cause) => {
      throw new Refusal('The cape could not be fetched. Try again in a minute.', { cause });
    });
  }

  /** Starts a search, so that the next caller knows more. */
  #hashSoFar(player: Wearer): string | undefined {
    void this.#find(player);
    const outcome = this.#skins.last(keyOf(player));
    return outcome && 'hash' in outcome ? outcome.hash : undefined;
  }

  #iconBy(ids: { hash?: string; uuid?: string; name?: string }): string | undefined {
    for (const source of this.#sources) {
      if (source === 'mojang') continue;
      const id = MIRRORS[source].takes.map((kind) => ids[kind]).find(Boolean);
      if (id) return this.#web.addressOf(source, MIRRORS[source].icon(id));
    }
    return undefined;
  }
}
