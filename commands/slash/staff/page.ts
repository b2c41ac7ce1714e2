import { notOnline } from '../../../src/minecraft/carried.ts';
import { LARGEST_PAGE, pageName } from '../../../src/pages/page.ts';
import { counted } from '../../../src/text/counted.ts';
import { didYouMean } from '../../../src/text/hint.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { decodeSaved } from '../../../src/text/saved.ts';
import { type Context, subcommand } from '../declaration.ts';
import { file, namesLike, text } from '../options.ts';
import { playerOption } from '../person.ts';
import { asTyped, listReply } from '../replies.ts';
import { done } from './done.ts';
import { draftActions, editorOf, fitsEditor, previewOf } from './page-editor.ts';

const stored = text({
  description: "The page's name",
  required: true,
  suggest: async (typed, { pages }) => namesLike(typed, pages.names),
});
const upload = file({ description: 'The whole page as a text file, in place of the form' });

function fileOf(typed: string, { pages }: Context): string {
  const found = pages.fileOf(typed);
  if (found === undefined) throw new Refusal(`There is no page "${typed}".${didYouMean(typed, pages.names)}`);
  return found;
}

const create = subcommand({
  description: 'Write a new page',
  options: { name: text({ description: 'What to call it, like rules', required: true, maxLength: 32 }), file: upload },
  private: true,
  actions: draftActions,
  async run({ name: typed, file: given }, context) {
    const name = pageName(typed);
    if (context.pages.fileOf(name))
      throw new Refusal(`There is already a page ${name}. Change it with /staff page edit.`);
    return given ? previewOf(name, await decodeSaved(await given.read(LARGEST_PAGE)), context) : editorOf(name, '');
  },
});

const edit = subcommand({
  description: 'Change a page',
  options: { name: stored, file: upload },
  private: true,
  async run({ name: typed, file: given }, context) {
    const [source, name] = [await context.pages.sourceOf(fileOf(typed, context)), pageName(typed)];
    if (given) return previewOf(name, await decodeSaved(await given.read(LARGEST_PAGE)), context);
    if (fitsEditor(source)) return editorOf(name, source);
    return {
      content: `That page is too long for Discord's form, so here it is as a file. Change it, and send it back with \`/staff page edit name:${name} file:\`.`,
      files: [{ name: `${name}.txt`, bytes: Buffer.from(source) }],
    };
  },
});

const remove = subcommand({
  description: 'Delete a page',
  options: { name: stored },
  private: true,
  async run({ name }, context) {
    const found = fileOf(name, context);
    const bytes = Buffer.from(await context.pages.sourceOf(found));
    await context.pages.remove(found);
    await context.readContent();
    const reply = done(`deleted the page ${asTyped(name)}`, context, ' Here is its text, should you want it back.');
    return { ...reply, files: [{ name: found, bytes }] };
  },
});

const list = subcommand({
  description: 'See the pages, and what is wrong with any',
  private: true,
  async run(_, context) {
    await context.readContent();
    const lines = context.pages.all.map(({ name, sheets, isCommand, isHidden, shownOn, buttons }) => {
      const marks = [
        sheets.length > 1 && counted(sheets.length, 'page'),
        isCommand && `/${name}`,
        isHidden && 'hidden',
        shownOn && `shown on ${shownOn}`,
        buttons.length > 0 && 'runs console commands',
      ].filter(Boolean);
      return marks.length > 0 ? `${name} (${marks.join(', ')})` : name;
    });
    const heading = lines.length > 0 ? `${counted(lines.length, 'page')}:` : 'No pages yet. Try /staff page create.';
    return listReply(heading, [...lines, ...context.problems()].map(asTyped), 'pages.txt');
  },
});

const give = subcommand({
  description: 'Give a page to a player as a book',
  options: { name: stored, player: playerOption('A player who is online', true) },
  private: true,
  async run({ name, player: typed }, context) {
    const page = context.pages.find(name, { withHidden: true });
    const player = await context.players.typed(typed);
    const server = context.servers().find((each) => each.playerNamed(player.name));
    if (!server) throw notOnline(player.name);
    await context.usher.giveBook(page, { player, server });
    return done(asTyped(`gave the page ${page.name} to ${player.name} as a book`), context);
  },
});

export const page = {
  description: 'Rules, guides and other pages',
  subcommands: { create, edit, delete: remove, list, give },
};
