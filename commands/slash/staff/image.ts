import { LARGEST_FILE, withoutEnding } from '../../../src/studio/shelf.ts';
import { counted } from '../../../src/text/counted.ts';
import { subcommand } from '../declaration.ts';
import { file, namesLike, text } from '../options.ts';
import { asTyped, listReply } from '../replies.ts';
import { done } from './done.ts';

const add = subcommand({
  description: 'Put a picture or a font in the library, or replace one',
  options: {
    file: file({ description: 'A PNG, JPEG, WebP or GIF, or a TrueType font', required: true }),
    name: text({ description: "What scripts and <img:name> call it (default: the file's name)", maxLength: 80 }),
  },
  private: true,
  async run({ file: upload, name = upload.name }, context) {
    const { name: kept, isReplacement } = await context.studio.addImage(name, await upload.read(LARGEST_FILE));
    const usage = kept.endsWith('.png')
      ? `In text it is \`<img:${withoutEnding(kept)}>\`, and in a script \`the image from file "${kept}"\`.`
      : `A script loads it with \`register font "${kept}"\`.`;
    return done(
      isReplacement ? `replaced \`${kept}\` in the library` : `added \`${kept}\` to the library`,
      context,
      ` ${usage}`,
    );
  },
});

const remove = subcommand({
  description: 'Take a picture or a font out of the library',
  options: {
    name: text({
      description: 'Its name',
      required: true,
      suggest: async (typed, { studio }) => namesLike(typed, await studio.library.images.names()),
    }),
  },
  private: true,
  async run({ name }, context) {
    const { library } = context.studio;
    const found = await library.find(name);
    await library.images.remove(found);
    return done(`removed \`${found}\` from the library`, context);
  },
});

const list = subcommand({
  description: 'See what is in the library',
  private: true,
  async run(_, { studio }) {
    const names = await studio.library.images.names();
    if (names.length === 0) return { content: 'The library is empty. Add a picture with /staff image add.' };
    return listReply(`${counted(names.length, 'file')}:`, names.map(asTyped), 'library.txt');
  },
});

export const image = { description: 'The library of pictures and fonts', subcommands: { add, remove, list } };
