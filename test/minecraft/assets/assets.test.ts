import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cachedAssets, fetchAssets } from '../../../src/minecraft/assets/index.ts';
import { openPack } from '../../../src/render/packs/pack.ts';
import { eventually } from '../../eventually.ts';
import { serve } from '../../loopback.ts';
import { scratchFolder } from '../../scratch.ts';

const sha1 = (bytes) => createHash('sha1').update(bytes).digest('hex');
const UNIFONT = Buffer.from('the real description');
const UNIFONT_PATH = `/objects/${sha1(UNIFONT).slice(0, 2)}/${sha1(UNIFONT)}`;

const KEPT = [
  'assets/minecraft/font/default.json',
  'assets/minecraft/font/include/unifont.json',
  'assets/minecraft/lang/en_us.json',
  'assets/minecraft/models/item/bow.json',
  'assets/minecraft/textures/font/ascii.png',
  'assets/minecraft/textures/item/bow.png',
];
const LEFT = [
  'net/minecraft/Main.class',
  'assets/minecraft/shaders/a.fsh',
  'assets/minecraft/textures/item/',
  'assets/minecraft/textures/gui/title/background/panorama_0.png',
  'assets/minecraft/font/../../../../outside.txt',
];

async function mojang() {
  const { origin, pages, asked } = await serve({ [UNIFONT_PATH]: UNIFONT });
  function publish(path, content) {
    pages[path] = content instanceof Uint8Array ? content : Buffer.from(JSON.stringify(content));
    return { url: origin + path, sha1: sha1(pages[path]), size: pages[path].length };
  }
  const client = publish(
    '/client.jar',
    zipSync(Object.fromEntries([...KEPT, ...LEFT].map((name) => [name, Buffer.from('{}')]))),
  );
  const assetIndex = publish('/index.json', {
    objects: {
      'minecraft/font/include/unifont.json': { hash: sha1(UNIFONT), size: UNIFONT.length },
      'minecraft/sounds/a.ogg': { hash: '0'.repeat(40), size: 1 },
    },
  });
  const { size, ...release } = publish('/26.1.json', { assetIndex, downloads: { client } });
  const versions = [{ id: '26.2-snapshot-1' }, { id: '26.1', ...release }];
  const manifestUrl = publish('/manifest.json', { latest: { release: '26.1' }, versions }).url;

  const dataDir = scratchFolder();
  const fetch = (signal) => fetchAssets({ dataDir, signal, manifestUrl, resourcesUrl: `${origin}/objects` });
  return { pages, asked, dataDir, fetch };
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))
    .sort();

test('the newest release becomes a resource pack of what previews need, once', async () => {
  const { dataDir, fetch, asked } = await mojang();
  expect(await cachedAssets(dataDir)).toBeUndefined();
  const pack = await fetch();

  expect(filesIn(dataDir)).toEqual([...KEPT, 'pack.mcmeta'].map((path) => `minecraft-assets/${path}`));
  expect(await (await openPack(pack)).read('minecraft/font/include/unifont.json', 100)).toEqual(UNIFONT);
  expect(readFileSync(join(pack, 'pack.mcmeta'), 'utf8')).toContain('26.1');
  expect([await cachedAssets(dataDir), await fetch(), asked.length]).toEqual([pack, pack, 5]);
});

const flipped = (bytes) => Buffer.from(bytes).map((byte, at) => (at === 10 ? byte ^ 1 : byte));

test.each([
  ['/26.1.json', flipped, '26.1.json does not match its hash'],
  ['/index.json', flipped, 'index.json does not match its hash'],
  ['/client.jar', flipped, 'client.jar does not match its hash'],
  [UNIFONT_PATH, flipped, 'does not match its hash'],
  ['/client.jar', (bytes) => Buffer.concat([bytes, bytes]), 'larger than it should be'],
  ['/client.jar', () => 503, 'answered 503'],
  ['/client.jar', () => (response) => response.write('PK', () => response.destroy()), 'cannot be reached'],
  ['/manifest.json', () => Buffer.from('<html>'), 'not in the form that Herald knows'],
])('a spoilt %s leaves nothing behind, and the next try works (%#)', async (path, spoil, reason) => {
  const { dataDir, fetch, pages } = await mojang();
  const sound = pages[path];
  pages[path] = spoil(sound);
  await expect(fetch()).rejects.toMatchObject({ name: 'Refusal', message: expect.stringContaining(reason) });
  expect(readdirSync(dataDir)).toEqual([]);
  pages[path] = sound;
  expect(await fetch()).toBe(await cachedAssets(dataDir));
});

test('there is no pack while the download is under way, nor anything after it is called off', async () => {
  const { dataDir, fetch, pages, asked } = await mojang();
  pages[UNIFONT_PATH] = () => {};
  const controller = new AbortController();
  const outcome = fetch(controller.signal).catch((error) => error.name);
  await eventually(() => expect(asked).toContain(UNIFONT_PATH));
  expect(await cachedAssets(dataDir)).toBeUndefined();
  controller.abort();
  expect([await outcome, readdirSync(dataDir)]).toEqual(['AbortError', []]);
});

test('what a killed process left is cleared away', async () => {
  const { dataDir, fetch } = await mojang();
  mkdirSync(join(dataDir, 'minecraft-assets.part-old'));
  utimesSync(join(dataDir, 'minecraft-assets.part-old'), 0, 0);
  await fetch();
  expect(readdirSync(dataDir)).toEqual(['minecraft-assets']);
});
