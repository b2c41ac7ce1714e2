import { ButtonStyle, ComponentType, TextInputStyle } from 'discord.js';
import { SCENE_NAMES, SCENES, type SceneName, sceneName } from '../../../src/render/scenes/index.ts';
import { READABLE_DIALECTS } from '../../../src/text/dialect.ts';
import { format } from '../../../src/text/format.ts';
import { parseLines } from '../../../src/text/lines.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { warningsFor } from '../../../src/text/warnings.ts';
import {
  type Action,
  type ActionReply,
  type Context,
  customId,
  type Modal,
  type Reply,
  subcommand,
} from '../declaration.ts';
import { choice, integer, text as textOption } from '../options.ts';
import { asTyped, refusalReply, warningsBlock } from '../replies.ts';
import { type Draft, loadDraft, saveDraft } from './text-drafts.ts';

/** All that a modal can hold, so that any preview can be edited. */
const LONGEST_TEXT = 4000;

const edit: Action = {
  name: 'preview-edit',
  async run({ state }, { store }) {
    return editor(state, (await loadDraft(store, readState(state).number)).text);
  },
};

const submit: Action = {
  name: 'preview-submit',
  run: ({ state, fields }, context) => redraw(state, { text: fields.text }, context),
};

const changeScene: Action = {
  name: 'preview-scene',
  run: ({ state, chosen }, context) => redraw(state, { scene: sceneName(chosen[0] ?? '') }, context),
};

export const text = subcommand({
  description: 'See formatted text as the game shows it',
  options: {
    text: textOption({
      description: 'MiniMessage, &-codes or JSON. Leave it out to type several lines',
      maxLength: LONGEST_TEXT,
    }),
    scene: choice({ description: 'Where the text is shown (chat by default)', of: SCENE_NAMES }),
    dialect: choice({ description: 'How the text is written (detected by default)', of: READABLE_DIALECTS }),
    scale: integer({ description: 'How many times to enlarge it (4 by default)', min: 1, max: 16 }),
    player: textOption({ description: 'Whose head %chathead% is (your name by default)', maxLength: 36 }),
  },
  actions: [edit, submit, changeScene],
  async run({ text = '', scene = 'chat', dialect = 'auto', scale, player }, context) {
    const draft = { author: context.caller.id, text, dialect, scale, player: player ?? context.caller.name };
    return text === ''
      ? editor(`${await saveDraft(context.store, draft)}:${scene}`, '')
      : preview(draft, scene, context);
  },
});

/** Every control carries `<number of the draft>:<scene>`. */
function readState(state: string): { number: number; scene: SceneName } {
  const [number, scene = ''] = state.split(':');
  return { number: Number(number), scene: sceneName(scene) };
}

/** The author's preview changes in place. Anyone else gets a private copy, which is then theirs. */
async function redraw(
  state: string,
  change: { text?: string; scene?: SceneName },
  context: Context,
): Promise<ActionReply> {
  const { number, scene } = readState(state);
  const before = await loadDraft(context.store, number);
  const draft = { ...before, author: context.caller.id, text: change.text ?? before.text };
  const reply = await preview(draft, change.scene ?? scene, context);
  return before.author === draft.author ? { ...reply, replaces: !reply.private } : { ...reply, private: true };
}

async function preview(draft: Draft, scene: SceneName, context: Context): Promise<ActionReply> {
  const components = controls(`${await saveDraft(context.store, draft)}:${scene}`, scene);
  try {
    return { ...(await picture(draft, scene, context)), components };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // With its controls, so that a long text with one slip need not be typed again.
    return { ...refusalReply(error.message), components, private: true };
  }
}

async function picture(
  { text, dialect, player, scale }: Draft,
  scene: SceneName,
  { renderer, maxBytes }: Context,
): Promise<Reply> {
  const lines = parseLines(text, dialect, { player, itemData: true });
  const { bytes, type, notes } = await renderer.draw(lines, { scene, scale, maxBytes, animate: true });
  const words = lines.map(({ runs }) => format(runs, 'plain')).join('\n');
  const small = shorten(notes.map((note) => `-# ${asTyped(note)}`).join('\n'), 1000);
  return {
    content: `${warningsBlock(warningsFor(text, dialect))}\n${small}`.trim(),
    files: [{ name: `preview.${type}`, bytes, alt: shorten(words.trim() || 'An empty preview', 1024) }],
  };
}

function controls(state: string, scene: SceneName): Reply['components'] {
  const options = Object.entries(SCENES).map(([value, { label, description }]) => ({
    value,
    label,
    description,
    default: value === scene,
  }));
  return [
    {
      type: ComponentType.ActionRow,
      components: [{ type: ComponentType.StringSelect, custom_id: customId(changeScene, state), options }],
    },
    {
      type: ComponentType.ActionRow,
      components: [
        { type: ComponentType.Button, style: ButtonStyle.Secondary, label: 'Edit', custom_id: customId(edit, state) },
      ],
    },
  ];
}

function editor(state: string, text: string): Modal {
  const input = {
    type: ComponentType.TextInput,
    custom_id: 'text',
    label: 'Text',
    style: TextInputStyle.Paragraph,
    placeholder: '<gradient:gold:red>Welcome!</gradient>\n&7One line under another',
    max_length: LONGEST_TEXT,
    value: text || undefined,
  } as const;
  const components = [{ type: ComponentType.ActionRow as const, components: [input] }];
  return { modal: { custom_id: customId(submit, state), title: 'Preview text', components } };
}
