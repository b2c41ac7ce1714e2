import { readWearer } from '../../../src/minecraft/skins/wearer.ts';
import { MASK_NAMES } from '../../../src/render/banner/masks.ts';
import { MAX_SIDE } from '../../../src/render/raster.ts';
import { faceOf } from '../../../src/render/skins/parts.ts';
import { LARGEST_FILE } from '../../../src/studio/shelf.ts';
import { withLineBreaks } from '../../../src/text/line-breaks.ts';
import { parse } from '../../../src/text/parse.ts';
import { plainText } from '../../../src/text/spell.ts';
import { warningsFor } from '../../../src/text/warnings.ts';
import { buttons } from '../components.ts';
import { subcommand } from '../declaration.ts';
import { choice, file, integer, text } from '../options.ts';
import { playerOption } from '../person.ts';
import { warningsBlock } from '../replies.ts';
import { fallbackNote } from './head-subject.ts';
import { ownPlayer } from './own-player.ts';
import { checkWeight, emojiButton } from './script-results.ts';

const SMALLEST = 16;

export const banner = subcommand({
  description: 'Make a banner or a rank plate from a line of text',
  options: {
    text: text({ description: 'The words, with any formatting', required: true, maxLength: 1000 }),
    background: text({
      description: 'A colour, or a gradient: "red, blue", "vertical gold red", "radial white black"',
      maxLength: 300,
    }),
    'background-image': file({ description: 'A picture to go behind the text' }),
    fill: text({
      description: 'A colour or a gradient for the letters, written as for the background',
      maxLength: 300,
    }),
    'fill-image': file({ description: 'A picture to fill the letters with' }),
    mask: choice({
      description: 'The shape to cut it to (default: rounded, or none with a background of your own)',
      of: MASK_NAMES,
    }),
    'mask-image': file({ description: 'A picture whose opaque part is the shape to cut it to' }),
    head: playerOption('A player whose head goes beside the text'),
    width: integer({ description: 'In pixels (default: 1024)', min: SMALLEST, max: MAX_SIDE }),
    height: integer({ description: 'In pixels (default: 256)', min: SMALLEST, max: MAX_SIDE }),
  },
  async run({ text: typed, head, background, fill, mask, width, height, ...uploads }, context) {
    const source = withLineBreaks(typed);
    const runs = parse(source, 'auto', { player: head ?? (await ownPlayer(context)) });
    const [backgroundImage, fillImage, maskImage, worn] = await Promise.all([
      uploads['background-image']?.read(LARGEST_FILE),
      uploads['fill-image']?.read(LARGEST_FILE),
      uploads['mask-image']?.read(LARGEST_FILE),
      head === undefined ? head : context.skins.of(readWearer(head)),
    ]);
    const face = worn && faceOf(worn.skin);
    const bytes = await context.studio.banner({
      text: runs,
      background,
      backgroundImage,
      fill,
      fillImage,
      mask,
      maskImage,
      face,
      width,
      height,
    });
    checkWeight([{ bytes }], context);
    return {
      content: (warningsBlock(warningsFor(source, 'auto')) + fallbackNote(worn?.standsIn)).trim(),
      files: [{ name: 'banner.png', bytes, alt: plainText(runs).trim() || 'A banner' }],
      components: buttons(...emojiButton(bytes, context)),
    };
  },
});
