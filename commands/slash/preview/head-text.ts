import { ButtonStyle, ComponentType } from 'discord.js';
import { codeBlock } from '../../../src/discord/post.ts';
import { FACE_TEXTS } from '../../../src/render/skins/as-text.ts';
import { faceOf } from '../../../src/render/skins/parts.ts';
import type { WritableDialect } from '../../../src/text/dialect.ts';
import { format } from '../../../src/text/format.ts';
import { type Action, customId, type Reply } from '../declaration.ts';
import { fallbackNote, type Origin, subjectFrom } from './head-subject.ts';

type Form = keyof typeof FACE_TEXTS;
type Row = NonNullable<Reply['components']>[number];

const MESSAGE_LENGTH = 2000;

const FORMS: Record<Form, { label: string; advice: string }> = {
  blocks: { label: 'Copy as blocks', advice: 'Eight lines of coloured blocks, for chat, lore or a hologram.' },
  glyphs: {
    label: 'Copy as glyphs',
    advice:
      'A head the size of a letter, for players with the Chat Head Font pack. Here its characters look like boxes.',
  },
};

const DIALECTS = [
  { value: 'minimessage', label: 'MiniMessage' },
  { value: 'legacy', label: '& codes' },
  { value: 'section', label: '§ codes' },
  { value: 'json', label: 'JSON' },
  { value: 'snbt', label: 'SNBT' },
] as const satisfies readonly { value: WritableDialect; label: string }[];

function dialectMenu(state: string, chosen: WritableDialect): Row {
  const options = DIALECTS.map((dialect) => ({ ...dialect, default: dialect.value === chosen }));
  return {
    type: ComponentType.ActionRow,
    components: [{ type: ComponentType.StringSelect, custom_id: customId(headAsText, state), options }],
  };
}

/** Answers both the buttons under a head and the dialect menu under their answer. */
export const headAsText: Action = {
  name: 'head-text',
  async run({ state, chosen }, context) {
    const [form, layers, ...origin] = state.split(':') as [Form, string, ...Origin];
    const dialect = DIALECTS.find(({ value }) => value === chosen[0])?.value ?? 'minimessage';
    const { skin, standsIn } = await subjectFrom(origin, context);
    const source = format(FACE_TEXTS[form](faceOf(skin, layers === 'hat')), dialect);

    const advice = FORMS[form].advice + fallbackNote(standsIn);
    const inline = `${advice}\n${codeBlock(source)}`;
    const body =
      inline.length <= MESSAGE_LENGTH
        ? { content: inline }
        : { content: advice, files: [{ name: 'head.txt', bytes: Buffer.from(source) }] };
    return { ...body, components: [dialectMenu(state, dialect)], private: true, replaces: chosen.length > 0 };
  },
};

export function textButtons(origin: Origin, hat: boolean): Row {
  return {
    type: ComponentType.ActionRow,
    components: Object.entries(FORMS).map(([form, { label }]) => ({
      type: ComponentType.Button,
      style: ButtonStyle.Secondary,
      label,
      custom_id: customId(headAsText, [form, hat ? 'hat' : 'bare', ...origin].join(':')),
    })),
  };
}
