import { expect, onTestFinished, test } from 'vitest';
import { pixelsOf } from '../../src/render/raster.ts';
import { parse } from '../../src/text/parse.ts';
import { eventually } from '../eventually.ts';
import { BEDROCK_UUID, base64, ID, MARKS, SKIN, skinServices, textureAt, UUID } from '../minecraft/skins/services.ts';
import { pixelAt } from '../render/skins/paint.ts';
import { codeIn, pictureOf } from './answers.ts';
import { World } from './world.ts';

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
