import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { decodeImage } from '../../src/render/decode.ts';
import { pixelsOf } from '../../src/render/raster.ts';
import { fallbackFace } from '../../src/render/skins/fallback.ts';
import { parse } from '../../src/text/parse.ts';
import { BEDROCK_UUID, base64, ID, MARKS, SKIN, skinServices, textureAt, UUID } from '../minecraft/skins/services.ts';
import { mapped, pixelAt } from '../render/skins/paint.ts';
import { eventually, World } from './world.ts';

const pictureOf = ({ files: [{ bytes }] }) => decodeImage(bytes);
const codeIn = ({ content }) => /```\n(.*)\n```/s.exec(content)[1];

test('/preview head draws from the skin services, and so do heads in text and in the relay', async () => {
  const { urls } = await skinServices();
  // Not offline, so everything that could be fetched is pointed at loopback or switched off.
  const config = JSON.stringify({ 'official-assets': false, skins: { urls } });
  const world = await World.open({ config, env: { OFFLINE: 'false' } });
  onTestFinished(() => world.close());
  const { discord, minecraft, member } = world;
  const preview = (options) => discord.command(member, 'preview head', options);

  minecraft.join('Al', { uuid: UUID });
  minecraft.join('.Known', { uuid: BEDROCK_UUID });
  await eventually(() => expect(world.embeds()).toHaveLength(2));
  expect(world.embeds()[0].author.icon_url).toBe(`${urls['mc-heads']}/avatar/${ID}/128`);
  expect((await discord.autocomplete(member, 'preview head', { player: 'a' })).choices).toEqual([
    { name: 'Al', value: 'Al' },
  ]);

  for (const [options, size, corner] of [
    [{ player: 'al' }, [256, 256], [40, 8, MARKS.mojang]],
    [{ player: UUID, overlay: false, size: 8 }, [8, 8], [8, 8, MARKS.mojang]],
    [{ player: SKIN, part: 'left-arm', size: 24 }, [8, 24], [52, 52, MARKS.mojang]],
    [{ player: base64({ textures: { SKIN: textureAt(SKIN) } }) }, [256, 256], [40, 8, MARKS.mojang]],
    [{ player: 'Al', part: 'right-arm', size: 12 }, [3, 12], [44, 36, MARKS.mojang]],
    [{ player: 'Al', part: 'cape' }, [160, 256], [1, 1, MARKS.cape]],
    [{ player: '.Known' }, [256, 256], [40, 8, MARKS.geyser]],
  ]) {
    const picture = await pictureOf(await preview(options));
    expect([[picture.width, picture.height], pixelAt(picture, 0, 0).slice(0, 3)]).toEqual([size, corner]);
  }

  const glyphs = await discord.press(member, await preview({ player: SKIN, overlay: false }), 'Copy as glyphs');
  expect(parse(codeIn(glyphs))[0]).toEqual({ text: '\uf001\uf102', color: '#080801' });
  expect((await preview({ player: 'Nobody' })).content).toContain('because there is no such Minecraft account');

  const inText = await pictureOf(await discord.command(member, 'preview text', { text: '%chathead_other:Al%' }));
  expect(pixelsOf(inText).includes(0xff010828)).toBe(true);
  expect(world.log).not.toContain('failed');
});

describe('/preview head when offline', () => {
  let world: World;
  beforeAll(async () => {
    world = await World.open();
  });
  afterAll(() => world.close());
  const preview = (options) => world.discord.command(world.member, 'preview head', options);

  test('with no options it is the caller, in the fallback skin, and says why', async () => {
    const answer = await preview({ size: 8 });
    expect(answer.content).toBe('**mia**\n-# This is the fallback skin, because Herald is set to OFFLINE.');
    expect((await pictureOf(answer)).data).toEqual((await fallbackFace()).data);
  });

  test('a skin file is drawn, and a button gives it privately as text, in any dialect', async () => {
    const { discord, member } = world;
    const answer = await preview({ skin: { name: 'my_skin_.png', bytes: await mapped({ mark: 9 }) }, part: 'cube' });
    expect(answer).toMatchObject({
      private: false,
      files: [{ name: 'cube.png', description: 'The cube of my_skin_.png' }],
    });

    const blocks = await discord.press(member, answer, 'Copy as blocks');
    expect([blocks.private, parse(codeIn(blocks))[0]]).toEqual([true, { text: '█', color: '#280809' }]);
    const json = await discord.choose(member, blocks, 'json');
    expect([json.id, parse(String(json.files[0].bytes), 'json')]).toEqual([blocks.id, parse(codeIn(blocks))]);
    const legacy = await discord.choose(member, json, 'legacy');
    expect([legacy.files, parse(codeIn(legacy))[0]]).toEqual([[], { text: '█', color: '#280809' }]);
  });

  test.each([
    [{ player: '@a' }, "is not a player's name"],
    [{ skin: { name: 'a.png', bytes: Buffer.from('words') } }, 'not a picture'],
    [{ skin: { name: 'a.png', bytes: Buffer.alloc(2 ** 20 + 1) } }, 'too large'],
    [{ player: 'Al', skin: { name: 'a.png', bytes: Buffer.of(1) } }, 'not both'],
  ])('bad input is refused privately (%#)', async (options, reason) => {
    expect(await preview(options)).toMatchObject({ private: true, content: expect.stringContaining(reason) });
  });
});
