import type { APIEmbed } from 'discord.js';
import type { Config } from '../../config/config.ts';
import { embedColor, type PostFormat, type PostOccasion } from '../../config/formats.ts';
import { LIMITS } from '../../discord/post.ts';
import type { Skins } from '../../minecraft/skins/index.ts';
import { rewrite } from '../../template/rewrite.ts';
import type { Values, ValuesOf } from '../../template/values.ts';
import type { Run } from '../../text/run.ts';
import { shorten } from '../../text/shorten.ts';
import { plainText } from '../../text/spell.ts';
import { webAddress } from '../../text/url.ts';
import { isSpeech, runsOfEvent, wearerValues } from '../person.ts';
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

export async function cardOf(news: News, { config, channel, isShared, directory, skins }: Surroundings): Promise<Card> {
  const { player = '', uuid, server } = news;
  const typed = runsOfEvent(news, config);
  const { runs: message, pings } = isSpeech(news)
    ? await withTokens(
        rewrite(typed, config.rules, 'to-discord', { sender: player, online: [] })?.runs ?? [],
        directory,
        config.relay.pings,
      )
    : { runs: typed, pings: [] };

  const isConsole = news.type === 'say' && uuid === undefined && /^(?:Server|Rcon)$/.test(player);
  const values: ValuesOf<'chat'> & ValuesOf<'rename'> & ValuesOf<'advancement'> = {
    ...wearerValues({ text: player }, news.title),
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
  const fields = config.formats.discord[occasionOf(news)];
  return { news, embed: embedOf(fields, values, news.at), line: fields.line(values), pings };
}
