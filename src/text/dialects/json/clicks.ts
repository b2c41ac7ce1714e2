import type { Click } from '../../run.ts';

/** Each click that a server may send, the field that holds its value from 1.21.5, and the version that brought it. */
export const CLICK_FIELDS: readonly (readonly [action: Click['action'], field: string, since: string])[] = [
  ['open_url', 'url', '1.8'],
  ['run_command', 'command', '1.8'],
  ['suggest_command', 'command', '1.8'],
  ['change_page', 'page', '1.8'],
  ['copy_to_clipboard', 'value', '1.15'],
  ['show_dialog', 'dialog', '1.21.6'],
  ['custom', 'id', '1.21.6'],
];
