import { LARGEST_PICTURE } from '../../../src/relay/illustrator.ts';
import { meant, withoutEnding } from '../../../src/studio/shelf.ts';
import { pictureFor, USES } from '../../../src/studio/uses.ts';
import { counted } from '../../../src/text/counted.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { subcommand } from '../declaration.ts';
import { choice, file, text } from '../options.ts';
import { readScript, suggestScripts } from '../preview/source.ts';
import { asTyped, listReply } from '../replies.ts';
import { done } from './done.ts';

const stored = text({ description: "The script's name", required: true, suggest: suggestScripts, maxLength: 100 });

const add = subcommand({
  description: 'Store a script under a name, or replace one',
  options: {
    file: file({ description: 'The script, in a text file', required: true }),
    name: text({ description: "What to call it (default: the file's name)", maxLength: 76 }),
  },
  private: true,
  async run({ file: upload, name = upload.name.replace(/\.txt$/i, '') }, context) {
    const { name: file, isReplacement, notes } = await context.studio.addScript(name, await readScript(upload));
    const kept = withoutEnding(file);
    await context.scriptUses.refresh();
    return done(
      `${isReplacement ? 'replaced' : 'stored'} the script \`${kept}\``,
      context,
      [` Anyone can run it with \`/preview script name:${kept}\`.`, ...notes].join('\n'),
    );
  },
});

const remove = subcommand({
  description: 'Delete a stored script',
  options: { name: stored },
  private: true,
  async run(values, context) {
    const { studio, scriptUses } = context;
    const { name } = await studio.library.script(values.name);
    const found = meant(name, await studio.library.scripts.names());
    if (!found) throw new Refusal(`${name} is an example that comes with Herald, so it cannot be removed.`);
    await studio.library.scripts.remove(found);
    const ended = (await scriptUses.all()).flatMap(([use, script]) => (script === name ? [use] : []));
    for (const use of ended) await scriptUses.set(use, undefined);
    return done(
      `removed the script \`${name}\``,
      context,
      ended.length > 0 ? ` It no longer draws: ${ended.join(', ')}.` : '',
    );
  },
});

const list = subcommand({
  description: 'See the stored scripts, and what each is used for',
  private: true,
  async run(_, { studio: { library }, scriptUses }) {
    const [names, own, uses] = await Promise.all([library.scriptNames(), library.scripts.names(), scriptUses.all()]);
    const lines = names.map((name) => {
      const marks = uses.flatMap(([use, script]) => (script === name ? [`used for ${use}`] : []));
      if (!own.map(withoutEnding).includes(name)) marks.unshift('example');
      return asTyped(marks.length > 0 ? `${name} (${marks.join(', ')})` : name);
    });
    return listReply(`${counted(names.length, 'script')}:`, lines, 'scripts.txt');
  },
});

const show = subcommand({
  description: 'Get a script as a file, to read or change',
  options: { name: stored },
  private: true,
  async run(values, { studio }) {
    const { name, source } = await studio.library.script(values.name);
    return { files: [{ name: `${name.replaceAll('/', '-')}.sk`, bytes: Buffer.from(source) }] };
  },
});

const use = subcommand({
  description: 'Let a script draw the title card, or a banner in the relay',
  options: {
    as: choice({ description: 'What it draws', of: USES, required: true }),
    name: text({ description: 'The script. Leave it out to use none', suggest: suggestScripts, maxLength: 100 }),
  },
  private: true,
  async run(values, context) {
    const { studio, scriptUses, caller } = context;
    if (values.name === undefined) {
      await scriptUses.set(values.as, undefined);
      return done(`stopped using a script for ${values.as}`, context);
    }
    const { name, source } = await studio.library.script(values.name);
    const sample = { 'title-card': '3 titles unlocked', join: 'joined the game', advancement: 'Stone Age' }[values.as];
    const { last } = await studio.run(source, { player: caller.name, text: sample });
    const { bytes } = pictureFor(values.as, last, values.as === 'title-card' ? context.maxBytes : LARGEST_PICTURE);
    const files = [{ name: last.name, bytes }];
    await scriptUses.set(values.as, name);
    return { ...done(`chose the script \`${name}\` for ${values.as}`, context, ' It looks like this:'), files };
  },
});

export const script = { description: 'Stored image scripts', subcommands: { add, remove, list, show, use } };
