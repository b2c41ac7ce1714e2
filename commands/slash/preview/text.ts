import { SCENE_NAMES, SCENES, type SceneName, sceneName } from '../../../src/render/scenes/index.ts';
import { READABLE_DIALECTS } from '../../../src/text/dialect.ts';
import { format } from '../../../src/text/format.ts';
import { parseLines } from '../../../src/text/lines.ts';
import { warningsFor } from '../../../src/text/warnings.ts';
import { button, buttons, menu } from '../components.ts';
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
import { warningsBlock } from '../replies.ts';
import { form, forPresser, LONGEST_FORM, orRefusal } from './editing.ts';
import { ownPlayer } from './own-player.ts';
import { pictured } from './pictured.ts';
import { type Draft, loadDraft, saveDraft } from './text-drafts.ts';

const EXAMPLE = '<gradient:gold:red>Welcome!</gradient>\n&7One line under another';

const editor = (state: string, value: string): Modal => form(customId(submit, state), 'Text', EXAMPLE, value);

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
      maxLength: LONGEST_FORM,
    }),
    scene: choice({ description: 'Where the text is shown (default: chat)', of: SCENE_NAMES }),
    dialect: choice({ description: 'How the text is written (default: auto)', of: READABLE_DIALECTS }),
    scale: integer({ description: 'How many times to enlarge it (default: 4)', min: 1, max: 16 }),
    player: textOption({ description: 'Whose head %chathead% is (default: you)', maxLength: 36 }),
  },
  actions: [edit, submit, changeScene],
  async run({ text = '', scene = 'chat', dialect = 'auto', scale, player }, context) {
    const draft = { author: context.caller.id, text, dialect, scale, player: player ?? (await ownPlayer(context)) };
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

async function redraw(
  state: string,
  change: { text?: string; scene?: SceneName },
  context: Context,
): Promise<ActionReply> {
  const { number, scene } = readState(state);
  const before = await loadDraft(context.store, number);
  const draft = { ...before, author: context.caller.id, text: change.text ?? before.text };
  return forPresser(await preview(draft, change.scene ?? scene, context), before.author, context);
}

async function preview(draft: Draft, scene: SceneName, context: Context): Promise<ActionReply> {
  const state = `${await saveDraft(context.store, draft)}:${scene}`;
  const components = controls(state, scene);
  return orRefusal(
    async () => ({ ...(await picture(draft, scene, context)), components }),
    () => components,
  );
}

async function picture(
  { text, dialect, player, scale }: Draft,
  scene: SceneName,
  { renderer, maxBytes }: Context,
): Promise<Reply> {
  const lines = parseLines(text, dialect, { player, itemData: true });
  const drawn = await renderer.draw(lines, { scene, scale, maxBytes, animate: true });
  const { content, files } = pictured('preview', drawn, lines.map(({ runs }) => format(runs, 'plain')).join('\n'));
  return { content: `${warningsBlock(warningsFor(text, dialect))}\n${content}`.trim(), files };
}

function controls(state: string, scene: SceneName): Reply['components'] {
  const options = Object.entries(SCENES).map(([value, { label, description }]) => ({
    value,
    label,
    description,
    default: value === scene,
  }));
  return [...menu('Scene', customId(changeScene, state), options), ...buttons(button('Edit', customId(edit, state)))];
}
