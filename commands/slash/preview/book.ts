import { z } from 'zod';
import { readBook } from '../../../src/items/book.ts';
import { drawPage } from '../../../src/render/items/pages.ts';
import { parse } from '../../../src/text/parse.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { plainText } from '../../../src/text/spell.ts';
import { buttons, pageButtons } from '../components.ts';
import { type Action, type ActionReply, type Context, customId, type Modal, subcommand } from '../declaration.ts';
import { file, integer, text } from '../options.ts';
import { asTyped } from '../replies.ts';
import { draftsOf } from './drafts.ts';
import { editButton, form, forPresser, orRefusal, readState, stateOf } from './editing.ts';
import { pictured } from './pictured.ts';
import { sourceOf } from './source.ts';

const drafts = draftsOf('book', z.string());

const editor = (state: string, value: string): Modal =>
  form(customId(submit, state), 'Book', "A long text, a /give command for a book, or PGM's <book>", value);

const edit: Action = {
  name: 'book-edit',
  run: async ({ state }, { store }) => editor(state, await drafts.load(store, readState(state).number)),
};

const submit: Action = {
  name: 'book-submit',
  async run({ state, fields: { text = '' } }, context) {
    const { owner, rest } = readState(state);
    return forPresser(await open(text, await drafts.save(context.store, text), rest[0] ?? 1, context), owner, context);
  },
};

const turn: Action = {
  name: 'book-turn',
  async run({ state }, context) {
    const { number, owner, rest } = readState(state);
    return forPresser(
      await open(await drafts.load(context.store, number), number, rest[0] ?? 1, context),
      owner,
      context,
    );
  },
};

export const book = subcommand({
  description: 'Page through a written book, or a long text broken into pages as the game does',
  options: {
    text: text({ description: "A long text, a /give command or PGM's <book>. Leave it out to type several lines" }),
    file: file({ description: 'A file that holds the book or the text' }),
    page: integer({ description: 'The page to open it at', min: 1, max: 1000 }),
  },
  actions: [edit, submit, turn],
  async run({ text: typed, file: upload, page = 1 }, context) {
    const source = await sourceOf(typed, upload);
    if (source === '') return editor(stateOf(0, context, page), '');
    return open(source, await drafts.save(context.store, source), page, context);
  },
});

function open(source: string, number: number, wanted: number, context: Context): Promise<ActionReply> {
  const draw = async (): Promise<ActionReply> => {
    const reading = readBook(source);
    const { page, pages, words, ...picture } = await drawPage(context.renderer, reading, wanted, {
      maxBytes: context.maxBytes,
      animate: true,
    });
    const { content, files } = pictured('book', picture, `Page ${page} of ${pages}\n${words}`, reading.notes);
    const { title = '', author = '' } = 'book' in reading ? reading.book : {};
    const plain = (coded: string): string => asTyped(shorten(plainText(parse(coded, 'section')).trim(), 100));
    const heading = [plain(title) && `**${plain(title)}**`, plain(author) && `by ${plain(author)}`].join(' ');
    const turning = pageButtons({ page: page - 1, pages }, (index) =>
      customId(turn, stateOf(number, context, index + 1)),
    );
    return {
      content: `${heading}\n${content}`.trim(),
      files,
      components: buttons(...turning, ...editButton(edit, stateOf(number, context, page), source)),
    };
  };
  return orRefusal(draw, () => buttons(...editButton(edit, stateOf(number, context, wanted), source)));
}
