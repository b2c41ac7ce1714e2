// The lines at the top of a page that say how it is used. CMI writes its own settings so.

import { parseTranslated } from '../template/phrases.ts';
import type { Translate } from '../template/values.ts';
import { checkDialect, READABLE_DIALECTS, type ReadableDialect } from '../text/dialect.ts';
import { plainText } from '../text/spell.ts';

export interface Header {
  /** It has a slash command of its own. */
  readonly isCommand?: boolean;
  /** Only staff, commands and rules can show it. */
  readonly isHidden?: boolean;
  readonly shownOn?: 'join' | 'first-join';
  readonly description?: string;
  readonly dialect?: ReadableDialect;
}

/** A description's words, with its phrases translated and without its colour codes. */
export function descriptionIn(description: string, translate?: Translate): string {
  return plainText(parseTranslated(description, translate)).replace(/\s+/g, ' ').trim();
}

const SETTINGS = new Map<string, (value: string) => Header>([
  ['autoalias', () => ({ isCommand: true })],
  // Herald always offers Previous and Next.
  ['autopage', () => ({})],
  ['hidden', () => ({ isHidden: true })],
  // Herald cannot ask after a player's permissions, so it takes the safe side.
  ['reqpermission', () => ({ isHidden: true })],
  ['onjoin', () => ({ shownOn: 'join' })],
  ['onfirstjoin', () => ({ shownOn: 'first-join' })],
  ['description', (description) => (descriptionIn(description) === '' ? {} : { description })],
  ['dialect', (name) => ({ dialect: checkDialect(name.toLowerCase(), READABLE_DIALECTS, 'read') })],
]);

const SETTING = /<(\w+)(?::([^<>]*))?>/g;

/** What a line sets, or nothing if it is not made of settings alone. */
export function settingsIn(line: string): Header | undefined {
  const found = [...line.matchAll(SETTING)];
  const settings = found.flatMap(([, name = '', value = '']) => SETTINGS.get(name.toLowerCase())?.(value.trim()) ?? []);
  const isAll = found.length > 0 && settings.length === found.length && line.replace(SETTING, '').trim() === '';
  return isAll ? Object.assign({}, ...settings) : undefined;
}
