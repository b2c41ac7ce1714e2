import { LIMITS } from '../../../src/discord/post.ts';
import { sideBySide } from '../../../src/render/side-by-side.ts';
import { counted } from '../../../src/text/counted.ts';
import { parse } from '../../../src/text/parse.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { plainText } from '../../../src/text/spell.ts';
import { subcommand } from '../declaration.ts';
import { namesLike, text } from '../options.ts';
import { asTyped } from '../replies.ts';

export const translation = subcommand({
  description: 'See a translation in every language, side by side',
  options: {
    key: text({
      description: "The translation's key",
      required: true,
      suggest: async (typed, { translations }) => namesLike(typed, translations.keys),
    }),
    args: text({ description: 'What to put for %1, %2 and so on, with | between them' }),
  },
  async run({ key, args }, { translations, renderer, maxBytes }) {
    const given = args?.split('|').map((arg) => parse(arg.trim()));
    const panels = translations.panelsOf(key.trim(), given);
    if (panels.length === 0) return { content: 'That translation has no text in any language.' };
    const { bytes, notes } = await renderer.picture(sideBySide(panels), { scale: 3, maxBytes });
    const words = panels.map(({ label, runs }) => `${label}: ${plainText(runs).replaceAll('\n', ' / ')}`).join('\n');
    const heading = `${key} in ${counted(panels.length, 'language')}`;
    return {
      content: shorten(asTyped([heading, words, ...notes].join('\n')), LIMITS.content),
      files: [{ name: 'translation.png', bytes, alt: words }],
    };
  },
});
