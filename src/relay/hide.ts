import type { Player } from '../accounts/account.ts';
import { type Config, hideKey } from '../config/config.ts';
import { literally } from '../template/regex.ts';

export function isHidden({ name, uuid }: Player, { hide }: Pick<Config, 'hide'>): boolean {
  return hide.has(hideKey(name)) || (uuid !== undefined && hide.has(hideKey(uuid)));
}

/** What leads up to the killer, or to their weapon. */
const KILLER = / (?:by|fighting|escape|hurt|because of|due to|world as) /;

/** A colour code may stand right before a name. */
export function mentions(text: string, name: string): boolean {
  return new RegExp(`(?<=^|\\W|§.|[[\\d]m)${literally(name)}(?!\\w)`, 'i').test(text);
}

/** A death message can name a second player, whose title and weapon would give them away too. */
export function withoutHidden(text: string, online: readonly Player[], config: Pick<Config, 'hide'>): string {
  const names = [...config.hide, ...online.filter((player) => isHidden(player, config)).map(({ name }) => name)];
  const killer = KILLER.exec(text);
  const end = killer ? killer.index + killer[0].length : 0;
  return names.some((name) => mentions(text.slice(end), name)) ? `${text.slice(0, end) || 'Killed by '}somebody` : text;
}
