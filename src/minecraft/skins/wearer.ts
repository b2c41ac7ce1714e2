import { z } from 'zod';
import { readAnyUuid } from '../../text/ids.ts';
import { isOfflineUuid, isPlayerName } from '../../text/player-names.ts';
import { Refusal } from '../../text/refusal.ts';
import { shorten } from '../../text/shorten.ts';

/** Mojang's textures go by their hashes. */
export interface Textures {
  readonly skin: string;
  readonly cape?: string;
  /** Absent where nothing says. */
  readonly slim?: boolean;
}

/** Whose skin is wanted. Textures count before a UUID, and a UUID before a name. */
export interface Wearer {
  readonly name?: string;
  readonly uuid?: string;
  readonly textures?: Textures;
}

// Only the hash is ever kept of an address, so nobody can choose the host that Herald fetches from.
// Hashes have lost their leading zeros, and 32 digits are a UUID.
const HASH = /(?:^|[/:])([\da-f]{33,64})(?:\.png)?$/i;

export const hashIn = (address = ''): string | undefined => HASH.exec(address)?.[1]?.toLowerCase();

const texture = z.object({ url: z.string(), metadata: z.object({ model: z.string().optional() }).optional() });
const texturesValue = z.object({ textures: z.object({ SKIN: texture, CAPE: texture.optional() }) });

/** Reads the base64 `textures` property of a profile or a head item. */
export function texturesIn(base64: string): Textures | undefined {
  // Old head collections left the quotes off their keys.
  const json = Buffer.from(base64, 'base64')
    .toString()
    .replace(/([{,]\s*)(\w+)\s*:/g, '$1"$2":');
  try {
    const { SKIN, CAPE } = texturesValue.parse(JSON.parse(json)).textures;
    const skin = hashIn(SKIN.url);
    return skin ? { skin, cape: hashIn(CAPE?.url), slim: SKIN.metadata && SKIN.metadata.model === 'slim' } : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a name, a UUID, a texture's hash or address, or a base64 texture value. */
export function readWearer(typed: string): Wearer {
  const text = typed.trim().replace(/^(["'])(.*)\1$/s, '$2');
  if (isPlayerName(text)) return { name: text };
  const uuid = readAnyUuid(text);
  if (uuid) return { uuid };
  const skin = hashIn(text);
  const textures = skin ? { skin } : texturesIn(text);
  if (textures) return { textures };
  throw new Refusal(
    `"${shorten(text, 40)}" is not a player's name, a UUID, a texture hash, or a base64 texture value that holds a skin.`,
  );
}

/** Floodgate marks a Bedrock player's name, and makes a UUID of the Xbox id. */
export function accountKindOf({ name = '', uuid }: Wearer): 'java' | 'offline' | 'bedrock' {
  if (uuid === undefined) return isPlayerName(name) && /^\W/.test(name) ? 'bedrock' : 'java';
  if (uuid.startsWith('00000000-0000-0000-')) return 'bedrock';
  return isOfflineUuid(uuid) ? 'offline' : 'java';
}

/** What Mojang and its mirrors can know a player by. An offline-mode server also admits names that no account can have. */
export function javaAccountOf(wearer: Wearer): Pick<Wearer, 'name' | 'uuid'> {
  return {
    name: wearer.name?.match(/^\w{1,16}$/)?.[0],
    uuid: accountKindOf(wearer) === 'java' ? wearer.uuid?.replaceAll('-', '') : undefined,
  };
}
