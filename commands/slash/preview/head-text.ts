import { FACE_TEXTS } from '../../../src/render/skins/as-text.ts';
import { faceOf } from '../../../src/render/skins/parts.ts';
import type { WritableDialect } from '../../../src/text/dialect.ts';
import { format } from '../../../src/text/format.ts';
import { button, buttons, menu } from '../components.ts';
import { type Action, customId, type Reply } from '../declaration.ts';
import { fallbackNote, type Origin, subjectFrom } from './head-subject.ts';
import { pasteReply } from './paste.ts';

type Form = keyof typeof FACE_TEXTS;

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

/** Answers both the buttons under a head and the dialect menu under their answer. */
export const headAsText: Action = {
  name: 'head-text',
  async run({ state, chosen }, context) {
    const [form, layers, ...origin] = state.split(':') as [Form, string, ...Origin];
    const dialect = DIALECTS.find(({ value }) => value === chosen[0])?.value ?? 'minimessage';
    const { skin, standsIn } = await subjectFrom(origin, context);
    const code = format(FACE_TEXTS[form](faceOf(skin, layers === 'hat')), dialect);
    const choices = DIALECTS.map((each) => ({ ...each, default: each.value === dialect }));
    return {
      ...pasteReply({ code, fileName: 'head.txt', notes: [FORMS[form].advice + fallbackNote(standsIn)] }),
      components: menu('Dialect', customId(headAsText, state), choices),
      private: true,
      replaces: chosen.length > 0,
    };
  },
};

export function textButtons(origin: Origin, hat: boolean): Reply['components'] {
  const idOf = (form: string): string => customId(headAsText, [form, hat ? 'hat' : 'bare', ...origin].join(':'));
  return buttons(...Object.entries(FORMS).map(([form, { label }]) => button(label, idOf(form))));
}
