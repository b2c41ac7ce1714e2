import type { Config, Route } from '../../config/config.ts';
import type { Incoming } from '../../discord/incoming.ts';
import { rewrite } from '../../template/rewrite.ts';
import { TRANSLATE, type Translate, type ValuesOf } from '../../template/values.ts';
import { wearerValues } from '../person.ts';
import type { ChatLine } from './line.ts';
import { capped, inertLine, replyMark, wordsOf } from './words.ts';

interface Circumstances {
  readonly config: Config;
  readonly route: Route;
  readonly channel: string;
  readonly online: readonly string[];
  /** The value of the title that the author wears. */
  readonly title: string | undefined;
  readonly isEdit: boolean;
  readonly translate: Translate;
}

/** A Discord message as a server's players will see it. Nothing if it is blocked, or has nothing to show. */
export function lineOf(
  incoming: Incoming,
  { config, route, channel, online, title, isEdit, translate }: Circumstances,
): Omit<ChatLine, 'at'> | undefined {
  const { author, repliedTo } = incoming;
  const [name, username] = [inertLine(author.name), inertLine(author.username)];
  const { message, quoted } = wordsOf(incoming, config.relay['time-zone']);
  const said = rewrite(message, config.replacements, 'to-game', { sender: name, online });
  if (!said || said.runs.length === 0) return undefined;

  // What a rule keeps out of the game must not come in by being replied to.
  const quote =
    rewrite(quoted, config.replacements, 'to-game', { sender: repliedTo?.author.name ?? '', online })?.runs ?? [];
  const nickname = {
    text: name,
    ...(author.color && { color: author.color }),
    hover: { action: 'show_text', runs: [{ text: `@${username}` }] },
  } as const;
  const values: ValuesOf<'message'> = {
    ...wearerValues(nickname, title, translate),
    player_name: username,
    user_id: author.id,
    role: inertLine(author.role),
    role_color: author.color ?? '',
    server: route.server,
    origin: `[#${inertLine(channel)}]`,
    channel: inertLine(channel),
    online: online.length,
    reply: repliedTo ? replyMark(repliedTo.author.name, quote) : '',
    message: capped(said.runs, config.relay['max-lines']),
  };
  return {
    target: route.target,
    runs: config.formats.game[isEdit ? 'edit' : 'message']({ ...values, [TRANSLATE]: translate }),
    sounds: said.sounds,
  };
}
