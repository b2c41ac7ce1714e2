import { describe, expect, test } from 'vitest';
import { giveCommand } from '../../src/items/give/index.ts';
import { readRules } from '../../src/items/match/index.ts';
import { readItems } from '../../src/items/read.ts';
import { readMenu } from '../../src/items/syntaxes/tubing.ts';
import { drawItems } from '../../src/render/items/cards.ts';
import { drawMenu } from '../../src/render/items/containers.ts';
import { itemIn, wordsOf } from '../items/lines.ts';
import { builtIn } from '../render/pictures.ts';
import { readShared, sharedIsAbsent } from './folder.ts';

const found = (page, pattern) => [...readShared(page).matchAll(pattern)].map((match) => match[1] ?? match[0]);
const YAML_BLOCK = /```yaml\n(.*?)```/gs;

describe.skipIf(sharedIsAbsent)('the examples in the manuals', () => {
  test.each([
    ['facts/minecraft.md', /`(bow[[{].*?)`/g, 3, 'Power V'],
    ['reference/battlearena-items-durations.txt', /```yaml\n((?:items|my-item|events):.*?)```/gs, 3, 'Sharpness X'],
    [
      'reference/battlearena-items-durations.txt',
      /- ((?:stone|bow|arrow|diamond_sword|give-item)\{.*)/g,
      5,
      'Speed II (00:15)',
    ],
    // Some have lost their closing tags on the way to plain text.
    [
      'reference/pgm-items.txt',
      /^<(?:item|head|helmet|chestplate|leggings|boots|book) [^>]*(?:\/>|>(?:\n+ +.*)*(?:\n<\/\w+>)?)/gm,
      23,
      'Fire Resistance (15:00)',
    ],
    ['reference/dvz-items.txt', /e\.g\. (minecraft:\w+)/g, 1, 'Stone'],
    [
      'reference/brewing-recipes.txt',
      /^(?:potion-attributes\.\S+:|effects:|alcohol:|brew-difficulty:).*(?:\n- .*)*/gm,
      10,
      'Excellent quality',
    ],
    ['reference/wares-agreement.txt', /^(?:\/give .*|\.\.\.req.*\.\.\.|\{id:.*\}(?= - ))/gm, 6, 'Any Logs'],
    [
      'reference/tubing-gui.txt',
      /^<(?:TubingGui|GuiItem) .*?^<\/\w+>|^<LoreLine>&[^\n]*|^<LoreLine>\n +<t.*?^<\/LoreLine>/gms,
      4,
      'Appeal OPEN|Appealer: appealer',
    ],
  ])('of %s preview, and give commands', async (page, pattern, count, words) => {
    const readings = found(page, pattern).map(readItems);
    const items = readings.flatMap((reading) => reading.items);
    expect(readings.length).toBe(count);
    expect(items.map(wordsOf).join('\n')).toContain(words);
    for (const reading of readings) await builtIn.picture(drawItems(reading), { scale: 1 });
    for (const item of items)
      for (const version of ['1.16.5', '1.21.1', '26.1']) readItems(giveCommand(item, version).command);
  });

  test("of Tubing's menus are drawn", async () => {
    const menus = found('reference/tubing-gui.txt', /^<(?:TubingGui|GuiItem) .*?^<\/\w+>/gms).map((xml) =>
      readMenu(xml),
    );
    const heights = await Promise.all(
      menus.map(async (menu) => (await builtIn.picture(drawMenu(menu), { scale: 1 })).height),
    );
    expect(heights).toEqual([132, 60]);
  });

  test('of match rules are all read', () => {
    const verdicts = found('reference/match-item-rules.txt', YAML_BLOCK).map(
      (rules) => readRules(rules)(itemIn('diamond_sword')).passed,
    );
    expect([verdicts.length, verdicts.filter(Boolean).length]).toEqual([24, 4]);
  });
});
