import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { decodeImage } from '../../src/render/decode.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { fallbackFace } from '../../src/render/skins/fallback.ts';
import { meant } from '../../src/studio/shelf.ts';
import { Studio } from '../../src/studio/studio.ts';
import { pictureFor } from '../../src/studio/uses.ts';
import { LONGEST_QUEUE, Workshop } from '../../src/studio/workshop.ts';
import { format } from '../../src/text/format.ts';
import { parse } from '../../src/text/parse.ts';
import { eventually } from '../eventually.ts';
import { art, boxOf, plain } from '../render/pictures.ts';
import { fileOf } from '../script/scripts.ts';

const home = mkdtempSync(join(tmpdir(), 'herald-studio-'));
afterAll(() => rmSync(home, { recursive: true }));
const packs = [];
const studio = new Studio({
  dataDir: join(home, 'data'),
  packs: () => packs,
  downloads: { offline: true, hosts: () => [] },
  face: () => fallbackFace(),
  title: async () => [],
});
await studio.addImage('Badges/Gold.jpg', await fileOf(['rg']));
const drawn = async (source) => art(await decodeImage((await studio.run(source)).last.bytes));

describe('the library', () => {
  test.each(['badges/gold.png', 'BADGES/gold', 'badges\\gold.jpg', 'images/badges/gold.png'])(
    '%s is found',
    async (name) => {
      expect(await drawn(`get image from file "${name}"`)).toEqual(['rg']);
    },
  );

  test.each([
    ['logo', 'logo.png'],
    ['Logo.JPG', 'logo.jpg'],
  ])('among names that differ only in their endings, %s is %s', (typed, name) => {
    expect(meant(typed, ['logo.jpg', 'logo.otf', 'logo.png'])).toBe(name);
  });

  test('nothing outside it can be read or written', async () => {
    mkdirSync(join(home, 'outside'));
    writeFileSync(join(home, 'outside', 'own.png'), await fileOf(['b']));
    symlinkSync(join(home, 'outside'), join(home, 'data', 'images', 'link'), 'junction');
    for (const name of ['../../outside/own.png', 'badges/../../../outside/own.png', join(home, 'outside', 'own.png')]) {
      await expect(studio.run(`get image from file "${name}"`)).rejects.toThrow('a path cannot leave it');
      await expect(studio.addImage(name, await fileOf(['r']))).rejects.toThrow('a path cannot leave it');
    }
    await expect(studio.run('get image from file "link/own.png"')).rejects.toThrow('has no image');
    await expect(studio.addImage('link/more/new', await fileOf(['r']))).rejects.toThrow('link is a link');
  });

  test('what is not a picture or a script is not kept', async () => {
    await expect(studio.addImage('a.png', Buffer.from('<svg/>'))).rejects.toThrow('not a picture');
    await expect(studio.addScript('a', 'draw')).rejects.toThrow('Line 1');
    expect(await studio.library.images.names()).toEqual(['badges/gold.png']);
  });

  test('an upload replaces a picture of its name that has another ending, and nothing else', async () => {
    const { images } = studio.library;
    for (const name of ['old/pic.jpg', 'old/pic.ttf', 'old/pic.sk']) await images.write(name, await fileOf(['b']));
    expect(await studio.addImage('old/Pic.jpg', await fileOf(['r']))).toEqual({
      name: 'old/pic.png',
      isReplacement: true,
    });
    expect(await drawn('get image from file "old/pic.jpg"')).toEqual(['r']);
    await images.write('old/pic.gif', await fileOf(['b']));
    await studio.addImage('old/pic.gif', await fileOf(['g']));
    expect(await images.names('old/')).toEqual(['old/pic.gif', 'old/pic.png', 'old/pic.sk', 'old/pic.ttf']);
  });

  test('<img:name> keeps its shape and colours, follows a change, and is not sent to the game', async () => {
    const renderer = await Renderer.open({ pictures: (name) => studio.inline(name) });
    expect(boxOf(await plain('<blue><img:badges/gold>', {}, renderer), '#00ff00').slice(2)).toEqual([8, 8]);
    await studio.addImage('badges/gold', await fileOf(['ggg']));
    expect(boxOf(await plain('<img:badges/gold>', {}, renderer), '#00ff00').slice(2)).toEqual([24, 8]);
    expect((await renderer.draw(parse('<img:other>'))).notes).toEqual(['The library has no image other.']);
    expect(format(parse('a<img:logo>'), 'json')).not.toContain('logo');
    expect(format(parse('a<img:logo>'), 'minimessage')).toBe('a<img:logo>');
  });
});

test.each([
  ['welcome', 1024, 256],
  ['advancement', 1024, 224],
  ['card', 768, 256],
  ['gem', 128, 128],
])('the example %s is %i by %i', async (name, width, height) => {
  const { last } = await studio.runStored(name, { player: 'WWWWWWWW' });
  expect(await decodeImage(last.bytes)).toMatchObject({ width, height });
});

test('a picture in use is held to its size', () => {
  const file = { name: 'a.GIF', bytes: Buffer.alloc(2 ** 20 + 1) };
  expect(() => pictureFor('join', file, 2 ** 20)).toThrow('over the limit of 1024 KiB for join');
  expect(pictureFor('title-card', file, 2 ** 23).type).toBe('gif');
});

test('a script may ask for only so much', async () => {
  const heads = (name) => studio.run(`loop 101 times:\n set {_h} to the head of "${name}"`);
  await expect(heads('%loop-number%')).rejects.toThrow('limit of 100 different heads');
  await expect(heads('Al')).resolves.toMatchObject({ last: { name: 'image.png' } });
});

describe('the drawing process', () => {
  const workshop = new Workshop({ packs: () => packs });
  const run = (source, lookups = {}) => workshop.run('script', { source }, lookups);
  const SMALL = 'create an image with width 1 and height 1';

  /** Starts a script that waits for ever, and gives it once it does. */
  async function stuck() {
    const file = vi.fn(() => new Promise(() => {}));
    const failure = run('get image from file "a"', { file }).catch(({ message }) => message);
    await eventually(() => expect(file).toHaveBeenCalled());
    return { failure };
  }

  test.runIf(process.platform === 'linux')("it has none of the bot's environment", async () => {
    await run(SMALL);
    const names = readFileSync(`/proc/${workshop.pid}/environ`, 'utf8').match(/[^\0=]+(?==)/g);
    expect(names.filter((name) => !name.startsWith('NODE_CHANNEL'))).toEqual([]);
  });

  test('a crash fails one script; the queue is bounded, and the rest of it is done', async () => {
    const { failure } = await stuck();
    const waiting = Array.from({ length: LONGEST_QUEUE - 1 }, () => run(SMALL));
    await expect(run(SMALL)).rejects.toThrow('waiting to be drawn');
    process.kill(workshop.pid, 'SIGKILL');
    expect(await failure).toContain('crashed');
    expect(new Set((await Promise.all(waiting)).map(({ last }) => last.name))).toEqual(new Set(['image.png']));
  });

  test('it is killed when the time is up', async ({ onTestFinished }) => {
    await run(SMALL);
    const { pid } = workshop;
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
    const { failure } = await stuck();
    vi.advanceTimersByTime(6000);
    expect(await failure).toContain('limit of 5 seconds');
    await eventually(() => expect(() => process.kill(pid, 0)).toThrow());
  });
});
