import type { APIEmbed } from 'discord.js';
import type { Config, Route } from '../../config/config.ts';
import { embedColor, type PostFormat, type PostOccasion } from '../../config/formats.ts';
import { LIMITS } from '../../discord/post.ts';
import { withoutCodes } from '../../minecraft/log/header.ts';
import type { Skins } from '../../minecraft/skins/index.ts';
import { rewrite } from '../../template/rewrite.ts';
import { TRANSLATE, type Values, type ValuesOf } from '../../template/values.ts';
import type { Run } from '../../text/run.ts';
import { shorten } from '../../text/shorten.ts';
import { plainText } from '../../text/spell.ts';
import { webAddress } from '../../text/url.ts';
import type { Translations } from '../../translations/translations.ts';
import { hasPlayersWords, isSpeech, runsOfEvent, wearerValues } from '../person.ts';
import type { News } from './news.ts';
import { type Lookup, markdownOf, withTokens } from './tokens.ts';

/** One event in every form that a post may need. */
export interface Card {
  readonly news: News;
  readonly embed: APIEmbed;
  readonly line: readonly Run[];
  readonly pings: readonly string[];
}

export interface Surroundings {
  readonly config: Config;
  readonly channel: string;
  /** Those that lead here. */
  readonly routes: readonly Route[];
  readonly translations: Translations;
  /** Whether several servers post here, so that each line should say which. */
  readonly isShared: boolean;
  readonly directory: Lookup;
  readonly skins: Pick<Skins, 'iconUrl'>;
}

function occasionOf({ type, isFirstJoin, formerly }: News): PostOccasion {
  if (isFirstJoin) return 'first-join';
  return formerly === undefined ? type : 'rename';
}

function embedOf(fields: PostFormat, values: Values, at: number): APIEmbed {
  // Discord renders no markdown in the author and the footer, so an escape there would show.
  const plain = (runs: Run[], most: number): string => shorten(plainText(runs).trim(), most);
  const author = plain(fields.author(values), LIMITS.heading);
  const footer = plain(fields.footer(values), LIMITS.heading);
  const title = shorten(markdownOf(fields.title(values).map((run) => ({ ...run, click: undefined }))), LIMITS.heading);
  const thumbnail = webAddress(fields.thumbnail(values));
  const size = (text: string): number | undefined => Number.parseInt(text, 10) || undefined;
  return {
    author: author ? { name: author, icon_url: webAddress(fields.icon(values)) } : undefined,
    title: title || undefined,
    url: title ? webAddress(fields.url(values)) : undefined,
    description: shorten(markdownOf(fields.description(values)), LIMITS.description) || undefined,
    color: embedColor(fields.color(values)),
    timestamp: fields.timestamp(values) === 'true' ? new Date(at).toISOString() : undefined,
    thumbnail: thumbnail
      ? {
          url: thumbnail,
          width: size(fields['thumbnail-width'](values)),
          height: size(fields['thumbnail-height'](values)),
        }
      : undefined,
    footer: footer ? { text: footer } : undefined,
  };
}

/** The game's own sentence, for the events whose formats say it in other words. */
function sentenceOf({ type, player, text = '' }: News): string | undefined {
  if (type === 'advancement') return `${player} has made the advancement [${withoutCodes(text)}]`;
  if (type === 'join' || type === 'leave') return `${player} ${type === 'join' ? 'joined' : 'left'} the game`;
  return undefined;
}

export async function cardOf(news: News, surroundings: Surroundings): Promise<Card> {
  const { config, channel, routes, translations, isShared, directory, skins } = surroundings;
  const { player = '', uuid, server } = news;
  const audience = { server, language: routes.find((route) => route.server === server)?.language };
  const translate = translations.for(audience);
  const typed = runsOfEvent(news, config);
  const rewritten = hasPlayersWords(news)
    ? (rewrite(typed, config.replacements, 'to-discord', { sender: player, online: [] })?.runs ?? [])
    : typed;
  const { runs: message, pings } = isSpeech(news)
    ? await withTokens(rewritten, directory, config.relay.pings)
    : { runs: rewritten, pings: [] };

  const isConsole = news.type === 'say' && uuid === undefined && /^(?:Server|Rcon)$/.test(player);
  const values: ValuesOf<'chat'> & ValuesOf<'rename'> & ValuesOf<'advancement'> = {
    ...wearerValues({ text: player }, news.title, translate),
    server,
    channel,
    message,
    origin: isShared ? `[${server}]` : '',
    online: news.online,
    player_name: player,
    player_uuid: uuid ?? '',
    chathead: [{ object: { type: 'head', name: player, ...(uuid && { id: uuid }), hat: true } }],
    head_url: (player && !isConsole && skins.iconUrl({ name: player, uuid })) || '',
    former_name: news.formerly ?? '',
    advancement: message,
  };
  // Patterns are for what the server says, and never for a player's words.
  const said = isSpeech(news) && !isConsole ? message : translations.byPattern(message, audience, values);
  const sentence = [{ text: sentenceOf(news) ?? '' }];
  const retold = translations.byPattern(sentence, audience, values, { whole: true });
  const own = config.formats.discord[occasionOf(news)];
  const fields = retold === sentence ? own : { ...own, description: () => [...retold], line: () => [...retold] };
  const all = { ...values, message: said, advancement: said, [TRANSLATE]: translate };
  return { news, embed: embedOf(fields, all, news.at), line: fields.line(all), pings };
}
