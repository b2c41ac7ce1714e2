import { button, buttons } from './components.ts';
import { type Action, customId } from './declaration.ts';

export const cancel: Action = {
  name: 'cancel',
  run: async () => ({ content: 'Nothing was changed.', replaces: true }),
};

/** The buttons under a private question, before a change that would be a nuisance to take back. */
export function yesOrCancel(label: string, id: string, style: 'Primary' | 'Danger'): ReturnType<typeof buttons> {
  return buttons(button(label, id, { style }), button('Cancel', customId(cancel)));
}
