import { skinsConfig } from '../../../src/config/skins.ts';
import { serve } from '../../loopback.ts';
import { mapped } from '../../render/skins/paint.ts';

export const UUID = '7f3c1a52-9d1e-4b7a-8c55-0a1b2c3d4e5f';
export const ID = UUID.replaceAll('-', '');
export const BEDROCK_UUID = '00000000-0000-0000-0009-01f000000001';
export const [SKIN, CAPE, BEDROCK_SKIN] = ['a', 'c', 'b'].map((digit) => digit.repeat(64));

export const PATHS = {
  name: '/mojang/users/profiles/minecraft/Al',
  profile: `/sessions/session/minecraft/profile/${ID}`,
  texture: `/textures/texture/${SKIN}`,
};

export const base64 = (value) => btoa(typeof value === 'string' ? value : JSON.stringify(value));
export const textureAt = (hash) => ({ url: `http://textures.minecraft.net/texture/${hash}` });
export const profileWith = (textures) => ({ properties: [{ name: 'textures', value: base64({ textures }) }] });

/** The blue of each service's copy of the skin, by which a test tells who answered. */
export const MARKS = { mojang: 1, 'mc-heads': 2, minotar: 3, crafatar: 4, geyser: 5, cape: 6 };

/** Every skin service on one loopback port. They know the Java player Al and the Bedrock player "Bo B". */
export async function skinServices(changes = {}) {
  const file = (who) => mapped({ mark: MARKS[who] });
  const xuid = Number(`0x${BEDROCK_UUID.replaceAll('-', '')}`);
  const server = await serve({
    [PATHS.name]: { id: ID, name: 'Al' },
    [PATHS.profile]: profileWith({ SKIN: { ...textureAt(SKIN), metadata: { model: 'slim' } }, CAPE: textureAt(CAPE) }),
    [PATHS.texture]: await file('mojang'),
    [`/textures/texture/${CAPE}`]: await file('cape'),
    [`/textures/texture/${BEDROCK_SKIN}`]: await file('geyser'),
    '/mc-heads/skin/Al': await file('mc-heads'),
    '/minotar/skin/Al': await file('minotar'),
    [`/crafatar/skins/${ID}`]: await file('crafatar'),
    '/geyser/v2/xbox/xuid/Bo%20B': { xuid },
    [`/geyser/v2/skin/${xuid}`]: { texture_id: BEDROCK_SKIN },
    ...changes,
  });
  // Taken from the schema, so that no service can be left at its real address.
  const services = Object.keys(skinsConfig.parse({}).urls);
  return { ...server, urls: Object.fromEntries(services.map((service) => [service, `${server.origin}/${service}`])) };
}
