import type { Player } from '../accounts/account.ts';
import { type Config, hideKey } from '../config/config.ts';
import { literally } from '../template/regex.ts';

export function isHidden({ name, uuid }: Player, { hide }: Pick<Config, 'hide'>): boolean {
  return hide.has(hideKey(name)) || (uuid !== undefined && hide.has(hideKey(uuid)));
}

/** A death message can name a second player. A colour code may stand right before the name. */
export function withoutHidden(text: string, online: readonly Player[], config: Pick<Config, 'hide'>): string {
  const names = [...config.hide, ...online.filter((player) => isHidden(player, config)).map(({ name }) => name)];
  return names.reduce(
    (rest, name) => rest.replace(new RegExp(`(?<=^|\\W|§.|[[\\d]m)${literally(name)}(?!\\w)`, 'gi'), 'somebody'),
    text,
  );
}
