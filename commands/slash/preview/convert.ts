import { afterRest } from '../../../src/render/pace.ts';
import { convertText } from '../../../src/text/convert.ts';
import { READABLE_DIALECTS, WRITABLE_DIALECTS } from '../../../src/text/dialect.ts';
import { subcommand } from '../declaration.ts';
import { choice, text } from '../options.ts';
import { asTyped, warningsBlock } from '../replies.ts';
import { pasteReply } from './paste.ts';

export const convert = subcommand({
  description: 'Rewrite formatted text for another plugin or version',
  options: {
    text: text({ description: 'MiniMessage, &-codes, JSON or any other dialect', required: true }),
    to: choice({ description: 'The dialect to write', of: WRITABLE_DIALECTS, required: true }),
    from: choice({ description: 'How the text is written (default: auto)', of: READABLE_DIALECTS }),
    version: text({ description: 'The Minecraft version, such as 1.20.4 (default: the newest)', maxLength: 30 }),
  },
  async run({ text, to, from = 'auto', version }) {
    const { output, losses, warnings } = convertText(text, from, to, { version });
    return pasteReply({
      code: await afterRest(output),
      fileName: `${to}.txt`,
      notes: [asTyped((await afterRest(losses)) ?? ''), warningsBlock(await afterRest(warnings))],
      language: to === 'ansi' ? to : undefined,
    });
  },
});
