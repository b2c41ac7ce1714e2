import { accountOfMember } from '../../../src/accounts/account.ts';
import { LIMITS } from '../../../src/discord/post.ts';
import type { Outcome } from '../../../src/script/output.ts';
import type { RunOptions } from '../../../src/studio/studio.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { buttons } from '../components.ts';
import { type Action, type ActionReply, type Context, customId, type Modal, subcommand } from '../declaration.ts';
import { file, text } from '../options.ts';
import { suggestPlayers } from '../person.ts';
import { asTyped } from '../replies.ts';
import { done } from '../staff/done.ts';
import { editButton, form, orRefusal } from './editing.ts';
import { ownPlayer } from './own-player.ts';
import { checkWeight, createEmoji, emojiActions, emojiButton } from './script-results.ts';
import { readScript, suggestScripts } from './source.ts';

const EXAMPLE = 'create an image with width 64 and height 64\ndraw a circle with radius 24 on the image at 33, 33';
/** For a mistake's excerpt and its pattern, which can be long. */
const MISTAKE_ROOM = 1400;

interface Draft {
  readonly source: string;
  readonly player?: string;
  readonly text?: string;
}

const keep = (draft: Draft, { studio }: Context): string => studio.keep(Buffer.from(JSON.stringify(draft)));
const kept = (key: string, { studio }: Context): Draft => (key ? JSON.parse(String(studio.kept(key))) : { source: '' });

const editor = (state: string, source: string): Modal => form(customId(submit, state), 'Image script', EXAMPLE, source);

const edit: Action = {
  name: 'script-edit',
  run: async ({ state }, context) => editor(state, kept(state, context).source),
};

const submit: Action = {
  name: 'script-submit',
  run: ({ state, fields }, context) => preview({ ...kept(state, context), source: fields.text ?? '' }, context),
};

export const script = subcommand({
  description: 'Run an image script. Give no file or name to type one',
  options: {
    file: file({ description: 'A script in a text file' }),
    name: text({ description: 'A stored script, or an example', suggest: suggestScripts, maxLength: 100 }),
    player: text({
      description: 'Becomes {_player} (default: you)',
      suggest: suggestPlayers,
      maxLength: 36,
    }),
    text: text({ description: 'Becomes {_text}', maxLength: 1000 }),
  },
  actions: [edit, submit, ...emojiActions],
  async run({ file: upload, name, ...inputs }, context) {
    if (upload && name) throw new Refusal('Give either a file or a name, not both.');
    if (upload) return preview({ ...inputs, source: await readScript(upload) }, context);
    if (name) return preview({ ...inputs, source: (await context.studio.library.script(name)).source }, context);
    return editor(inputs.player || inputs.text ? keep({ ...inputs, source: '' }, context) : '', '');
  },
});

function preview(draft: Draft, context: Context): Promise<ActionReply> {
  const { caller, studio } = context;
  const editing = editButton(edit, keep(draft, context), draft.source);
  const draw = async (): Promise<ActionReply> => {
    const outcome = await studio.run(draft.source, {
      ...(await playerOf(draft, context)),
      text: draft.text,
      isStaff: caller.isStaff,
    });
    checkWeight(outcome.files, context);
    const words = outcome.messages.map((message) => asTyped(shorten(message, 500 / outcome.messages.length)));
    const files = outcome.files.map(({ name, bytes }) => ({
      name: name.replaceAll('/', '-'),
      bytes,
      alt: `${name}, drawn by a script`,
    }));
    return {
      content: shorten(
        [...words, ...outcome.notes, ...(caller.isStaff ? await carryOut(outcome, context) : [])].join('\n'),
        LIMITS.content,
      ),
      files,
      components: buttons(...editing, ...emojiButton(outcome.last.bytes, context)),
    };
  };
  return orRefusal(draw, () => buttons(...editing), MISTAKE_ROOM);
}

/** The caller's title comes with their name, since one who is not linked cannot be found by it. */
async function playerOf({ player }: Draft, context: Context): Promise<Pick<RunOptions, 'player' | 'title'>> {
  if (player) return { player };
  const { worn } = await context.titles.of(accountOfMember(context.caller));
  return { player: await ownPlayer(context), title: worn?.runs ?? [] };
}

/** Does what a script may do only for staff. One that fails does not cost the picture. */
async function carryOut({ files, emojis }: Outcome, context: Context): Promise<string[]> {
  async function store(typed: string, bytes: Buffer): Promise<string> {
    const { name, isReplacement } = await context.studio.library.images.write(typed, bytes);
    const deed = isReplacement ? `replaced \`${name}\` in the library` : `saved \`${name}\` to the library`;
    return done(deed, context).content ?? '';
  }
  const deeds = [
    ...files.filter(({ isSaved }) => isSaved).map(({ name, bytes }) => store(name, bytes)),
    ...emojis.map((emoji) => createEmoji(emoji, context)),
  ];
  return Promise.all(
    deeds.map((deed) =>
      deed.catch((error: unknown) => (error instanceof Refusal ? asTyped(error.message) : Promise.reject(error))),
    ),
  );
}
