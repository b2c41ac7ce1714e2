import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { skinsConfig } from '../../../src/config/skins.ts';
import { Skins } from '../../../src/minecraft/skins/index.ts';
import { readWearer } from '../../../src/minecraft/skins/wearer.ts';
import { fallbackFace } from '../../../src/render/skins/fallback.ts';
import { eventually } from '../../eventually.ts';
import { mapped, pixelAt } from '../../render/skins/paint.ts';
import {
  BEDROCK_SKIN,
  BEDROCK_UUID,
  base64,
  ID,
  MARKS,
  PATHS,
  profileWith,
  SKIN,
  skinServices,
  UUID,
} from './services.ts';

const OFFLINE_UUID = '7f3c1a52-9d1e-3b7a-8c55-0a1b2c3d4e5f';
const AL = { name: 'Al' };
/** For counting requests: on a busy machine Mojang's head start runs out, and a mirror is asked as well. */
const ONLY_MOJANG = { sources: ['mojang'] };

async function setUp(changes = {}, options = {}) {
  const services = await skinServices(changes);
  const warnings = [];
  const skins = new Skins({ offline: false, urls: services.urls, warn: (line) => warnings.push(line), ...options });
  /** The service whose skin this player gets, or why they get the fallback. */
  async function sourceOf(wearer) {
    const { skin, standsIn } = await skins.of(wearer);
    return standsIn ?? Object.keys(MARKS).find((who) => MARKS[who] === pixelAt(skin.texture, 8, 8)[2]);
  }
  return { ...services, skins, warnings, sourceOf };
}

function clock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  return (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
}

describe('finding a skin', () => {
  const { name, profile, texture } = PATHS;
  const madeUp = UUID.replace('7', '8');

  test.each([
    ['a name', AL, 'mojang', [name, profile, texture]],
    ['a UUID', { ...AL, uuid: UUID }, 'mojang', [profile, texture]],
    ['an offline-mode player', { ...AL, uuid: OFFLINE_UUID }, 'mojang', [name, profile, texture]],
    ['a made-up UUID', { ...AL, uuid: madeUp }, 'mojang', [profile.replace('7', '8'), name, profile, texture]],
    ['an unknown name', { name: 'Cy' }, 'there is no such Minecraft account', [name.replace('Al', 'Cy')]],
    ['a name that no account can have', { name: 'a/../b' }, 'there is no such Minecraft account', []],
    ['an offline-mode UUID alone', { uuid: OFFLINE_UUID }, 'an offline-mode player is found only by name', []],
  ])('%s', async (_, wearer, source, requests) => {
    const { sourceOf, asked } = await setUp({}, ONLY_MOJANG);
    expect([await sourceOf(wearer), asked]).toEqual([source, requests]);
  });

  test.each([
    [{ uuid: BEDROCK_UUID }, 'geyser'],
    [{ name: '.Bo_B' }, 'geyser'],
    [{ name: '*Known' }, 'geyser'],
    [{ name: '.Cy' }, 'Geyser has not seen a skin of that Bedrock player'],
  ])('the Bedrock player %j', async (wearer, source) => {
    const { sourceOf } = await setUp({}, { uuidOf: async (name) => (name === '*Known' ? BEDROCK_UUID : undefined) });
    expect(await sourceOf(wearer)).toBe(source);
  });

  test.each(['mc-heads', 'minotar', 'crafatar'])('%s can be put first', async (first) => {
    expect(await (await setUp({}, { sources: [first, 'mojang'] })).sourceOf(AL)).toBe(first);
  });

  test.each([
    ['a 500', { [profile]: 500 }],
    ['a spurious 403', { [name]: 403 }],
    ['a cut connection', { [name]: (response) => response.destroy() }],
    ['JSON of another shape', { [name]: { id: '../x' } }],
    ['a web page for a picture', { [texture]: Buffer.from('<html>') }],
    ['an endless answer', { [texture]: (response) => response.write(Buffer.alloc(300_000)) }],
  ])('after %s from Mojang, the next source answers and the owner is told once', async (_, changes) => {
    const later = clock();
    const { sourceOf, warnings } = await setUp(changes);
    expect(await sourceOf(AL)).toBe('mc-heads');
    later(301);
    await sourceOf(AL);
    expect(warnings).toEqual([expect.stringMatching(/^The skin service 127\.0\.0\.1:\d+ failed: it/)]);
  });

  test('a player with a default skin gets it from a mirror', async () => {
    expect(await (await setUp({ [profile]: profileWith({}) })).sourceOf(AL)).toBe('mc-heads');
  });

  test('a texture value cannot choose the host', async () => {
    const other = await skinServices();
    const { sourceOf, asked } = await setUp();
    expect(await sourceOf(readWearer(base64({ textures: { SKIN: { url: other.origin + PATHS.texture } } })))).toBe(
      'mojang',
    );
    expect([asked, other.asked]).toEqual([[PATHS.texture], []]);
  });

  test('a silent source is given up on, and then left alone', async () => {
    const { sourceOf, asked, warnings } = await setUp({ [name]: () => {} });
    expect([await sourceOf(AL), await sourceOf({ name: 'Cy' })]).toEqual([
      'mc-heads',
      'the skin services are not answering',
    ]);
    expect(asked.filter((path) => path.startsWith('/mojang'))).toEqual([name]);
    expect(warnings).toEqual([expect.stringContaining('did not answer in time')]);
  });

  test('the model comes from the profile, and the cape only when asked for', async () => {
    const { skins, asked } = await setUp({}, ONLY_MOJANG);
    expect([(await skins.of(AL)).skin.slim, asked.length]).toEqual([true, 3]);
    expect(pixelAt((await skins.of(AL, { withCape: true })).skin.cape, 0, 0)).toEqual([1, 1, MARKS.cape, 255]);
  });

  test.each([
    [{ name: 'Al', hat: true }, [40, 8, MARKS.mojang, 255]],
    [{ id: UUID, hat: false }, [8, 8, MARKS.mojang, 255]],
    [{ name: UUID, hat: false }, [8, 8, MARKS.mojang, 255]],
    [{ texture: `minecraft:skins/${BEDROCK_SKIN}`, hat: false }, [8, 8, MARKS.geyser, 255]],
  ])('the head %j has its face', async (head, corner) => {
    expect(pixelAt(await (await setUp()).skins.face({ type: 'head', ...head }), 0, 0)).toEqual(corner);
  });

  test('offline, nothing is requested', async () => {
    const { skins, asked, sourceOf } = await setUp({}, { offline: true });
    expect(skins.iconUrl({ name: '.Bo_B' })).toContain('MHF_Steve');
    expect(await skins.face({ type: 'head', name: 'Al', hat: true })).toEqual(await fallbackFace());
    expect([await sourceOf(readWearer(SKIN)), asked]).toEqual(['Herald is set to OFFLINE', []]);
  });
});

describe('the cache', () => {
  test('callers share one search, whatever the case of the name, for five minutes', async () => {
    const later = clock();
    const { sourceOf, asked } = await setUp({}, ONLY_MOJANG);
    await Promise.all(['Al', 'al', 'AL'].map((name) => sourceOf({ name })));
    later(299);
    await sourceOf(AL);
    expect(asked).toHaveLength(3);
    later(2);
    await sourceOf(AL);
    expect(asked).toHaveLength(6);
  });

  test('a stale skin is served while the source fails, and replaced when it mends', async () => {
    const later = clock();
    const { sourceOf, pages } = await setUp({}, { sources: ['minotar'] });
    await sourceOf(AL);
    pages['/minotar/skin/Al'] = 503;
    later(86_400);
    expect(await sourceOf(AL)).toBe('minotar');
    pages['/minotar/skin/Al'] = await mapped({ mark: MARKS.crafatar });
    later(16);
    expect(await sourceOf(AL)).toBe('crafatar');
  });

  test.each([
    [{ 'retry-after': '120' }, 120],
    [{}, 60],
  ])('a 429 with %j stops all requests to that service for %i s', async (headers, seconds) => {
    const later = clock();
    const limited = { '/minotar/skin/Al': (response) => response.writeHead(429, headers).end() };
    const { sourceOf, asked } = await setUp(limited, { sources: ['minotar'] });
    await sourceOf(AL);
    later(seconds - 1);
    await sourceOf({ name: 'Bo' });
    later(1);
    await sourceOf({ name: 'Cy' });
    expect(asked).toEqual(['/minotar/skin/Al', '/minotar/skin/Cy']);
  });
});

describe('icons', () => {
  test.each([
    [undefined, { ...AL, uuid: UUID }, `/mc-heads/avatar/${ID}/128`],
    [undefined, { ...AL, uuid: OFFLINE_UUID }, '/mc-heads/avatar/Al/128'],
    [undefined, { name: 'a/b', uuid: OFFLINE_UUID }, '/mc-heads/avatar/MHF_Steve/128'],
    [['crafatar', 'minotar'], { ...AL, uuid: UUID }, `/crafatar/avatars/${ID}?size=128&overlay`],
    [['crafatar', 'minotar'], AL, '/minotar/helm/Al/128.png'],
    [['mojang'], AL, undefined],
  ])('with the sources %j, %j is at %s', async (sources, player, path) => {
    const { skins, origin } = await setUp({}, { sources });
    expect(skins.iconUrl(player)).toBe(path && origin + path);
  });

  test("a Bedrock player's is a default one until their texture is known", async () => {
    const { skins, origin } = await setUp();
    const icon = () => skins.iconUrl({ name: '.Bo_B', uuid: BEDROCK_UUID });
    expect(icon()).toBe(`${origin}/mc-heads/avatar/MHF_Steve/128`);
    await eventually(() => expect(icon()).toBe(`${origin}/mc-heads/avatar/${BEDROCK_SKIN}/128`));
  });
});

test('a configured address must be whole', () => {
  const { error } = skinsConfig.safeParse({ urls: { minotar: 'minotar.net' } });
  expect(error.issues).toMatchObject([
    { path: ['urls', 'minotar'], message: expect.stringContaining('https://minotar.net') },
  ]);
});
