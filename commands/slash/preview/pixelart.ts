import { MOST_BLOCKS } from '../../../src/render/drawing/block-text.ts';
import { LARGEST_FILE } from '../../../src/studio/shelf.ts';
import { joinLines } from '../../../src/text/runs.ts';
import { subcommand } from '../declaration.ts';
import { choice, file, integer } from '../options.ts';
import { pasteReply } from './paste.ts';
import { smallPrint } from './pictured.ts';

/** Chat is 320 pixels wide, and a block 9. */
const WIDEST_IN_CHAT = 35;

export const pixelart = subcommand({
  description: 'Turn a picture into coloured blocks for chat',
  options: {
    image: file({ description: 'A PNG, JPEG, WebP or GIF', required: true }),
    height: integer({
      description: 'In lines, or 0 to follow from the width (default: 8)',
      min: 0,
      max: MOST_BLOCKS,
    }),
    width: integer({ description: 'In blocks (default: to follow from the height)', min: 0, max: MOST_BLOCKS }),
    format: choice({
      description: 'The code to write (default: minimessage)',
      of: ['minimessage', 'legacy', 'section', 'json', 'snbt'],
    }),
  },
  async run({ image, format = 'minimessage', ...size }, { studio, renderer, maxBytes }) {
    const { lines, width, code } = await studio.blocks(await image.read(LARGEST_FILE), size, format);
    const fitsChat = width <= WIDEST_IN_CHAT;
    const { bytes, notes } = await renderer.draw(joinLines(lines), { scene: fitsChat ? 'chat' : 'plain', maxBytes });
    if (!fitsChat) notes.push(`Chat wraps after ${WIDEST_IN_CHAT} blocks, so this suits lore or a hologram.`);
    const measure = `${lines.length} blocks high and ${width} wide`;
    const small = smallPrint([`It is ${measure}.`, ...notes]);
    const { content, files } = pasteReply({ code, fileName: 'pixelart.txt', notes: [small] });
    return { content, files: [{ name: 'pixelart.png', bytes, alt: `${image.name}, ${measure}` }, ...files] };
  },
});
