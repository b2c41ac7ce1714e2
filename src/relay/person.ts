import type { Config } from '../config/config.ts';
import type { GameEvent } from '../minecraft/log/event.ts';
import { parseTranslated } from '../template/phrases.ts';
import { rewrite } from '../template/rewrite.ts';
import type { Translate } from '../template/values.ts';
import { readChat } from '../text/chat.ts';
import type { Run } from '../text/run.ts';

type Wearer = Record<'player_nickname' | 'player_displayname' | 'title', Run[]> & { title_color: string };

/** The values for somebody's name with the title that they wear. A title's colour is that of its first coloured letter. */
export function wearerValues(nickname: Run, titleValue: string | undefined, translate: Translate): Wearer {
  const title = titleValue === undefined ? [] : parseTranslated(titleValue, translate);
  // In "&8[&6King&8]" it is the King that counts.
  const coloured = title.filter(({ color }) => color !== undefined);
  const telling = coloured.find((run) => 'text' in run && /[\p{L}\p{N}]/u.test(run.text)) ?? coloured[0];
  const last = title.at(-1);
  const gap = last === undefined || ('text' in last && last.text.endsWith(' ')) ? [] : [{ text: ' ' }];
  return {
    player_nickname: [nickname],
    player_displayname: [...title, ...gap, nickname],
    title,
    title_color: telling?.color ?? '',
  };
}

export const isSpeech = ({ type }: Pick<GameEvent, 'type'>): boolean =>
  type === 'chat' || type === 'emote' || type === 'say';

/** An event's text as runs. Only in speech can what a player typed count as formatting. */
export function runsOfEvent(event: Pick<GameEvent, 'type' | 'text'>, { relay }: Config): Run[] {
  const typed = isSpeech(event) && relay['typed-formatting'];
  return readChat(event.text ?? '', typed === 'auto' ? 'auto' : typed ? 'always' : 'never');
}

/** Players write a death message too, by naming mobs and weapons. */
export const hasPlayersWords = (event: Pick<GameEvent, 'type'>): boolean => isSpeech(event) || event.type === 'death';

/** Whether one of the owner's replacements keeps this from Discord. */
export function isBlocked(event: GameEvent, config: Config): boolean {
  if (!hasPlayersWords(event) || config.replacements.length === 0) return false;
  return !rewrite(runsOfEvent(event, config), config.replacements, 'to-discord', {
    sender: event.player ?? '',
    online: [],
  });
}
