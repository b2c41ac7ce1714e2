import { expect, test } from 'vitest';
import { readWearer } from '../../../src/minecraft/skins/wearer.ts';
import { base64, CAPE, ID, SKIN, textureAt, UUID } from './services.ts';

test.each([
  [' Al ', { name: 'Al' }],
  ['.Bo_B', { name: '.Bo_B' }],
  [UUID.toUpperCase(), { uuid: UUID }],
  [ID, { uuid: UUID }],
  [SKIN.slice(3), { textures: { skin: SKIN.slice(3) } }],
  [textureAt(SKIN).url, { textures: { skin: SKIN } }],
  [
    `"${base64({ textures: { SKIN: textureAt(SKIN), CAPE: textureAt(CAPE) } })}"`,
    { textures: { skin: SKIN, cape: CAPE } },
  ],
  [
    base64(`{textures:{SKIN:{url:"${textureAt(SKIN).url}",metadata:{model:"slim"}}}}`),
    { textures: { skin: SKIN, slim: true } },
  ],
])('%s is understood', (typed, wearer) => {
  expect(readWearer(typed)).toEqual(wearer);
});

test.each(['@a', 'two words', '../../users', 'x'.repeat(17), base64({ textures: {} })])('%s is refused', (typed) => {
  expect(() => readWearer(typed)).toThrow("is not a player's name, a UUID");
});
