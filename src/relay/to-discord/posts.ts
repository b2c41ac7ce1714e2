// The ways of making one post of the first few cards that wait.

import { codeBlock, LIMITS, type Post, wordsIn } from '../../discord/post.ts';
import type { Renderer } from '../../render/renderer.ts';
import { format } from '../../text/format.ts';
import { shorten } from '../../text/shorten.ts';
import { plainText } from '../../text/spell.ts';
import { isSpeech } from '../person.ts';
import type { Card } from './card.ts';
import { markdownOf } from './tokens.ts';

/** A post, and how many of the cards it carries. */
export interface Packed {
  readonly post: Post;
  readonly count: number;
}

const MOST_PINGS = 10;
// Mentions notify only from a message's content, so some of it is kept for them.
const CONTENT_ROOM = LIMITS.content - MOST_PINGS * 24;

/** The longest beginning that weighs no more than `most`, but at least the first. */
function upTo<T>(items: readonly T[], weigh: (item: T) => number, most: number): T[] {
  let sum = 0;
  const over = items.findIndex((item) => {
    sum += weigh(item);
    return sum > most;
  });
  return over < 0 ? [...items] : items.slice(0, Math.max(1, over));
}

/** `hasMentions`: the content shows the mentions itself. */
function packed(cards: readonly Card[], count: number, post: Omit<Post, 'pings'>, hasMentions = false): Packed {
  const pings = [...new Set(cards.slice(0, count).flatMap((card) => card.pings))].slice(0, MOST_PINGS);
  const mentions = hasMentions ? '' : pings.map((id) => `<@${id}>`).join(' ');
  return { post: { ...post, pings, content: [mentions, post.content].filter(Boolean).join('\n') || undefined }, count };
}

function lines(texts: readonly string[], room: number): { text: string; count: number } {
  const taken = upTo(texts, (text) => text.length + 1, room);
  return { text: shorten(taken.join('\n'), room), count: taken.length };
}

const markdownLine = ({ line }: Card): string => markdownOf(line);
const ansiLine = ({ line }: Card): string => format(line, 'ansi', { palette: 'discord' });
const ansiBlock = (text: string): string => codeBlock(text, 'ansi');
// Room for the fences, and for the invisible characters that break up a player's own.
const FENCED = 0.9;

export function asEmbeds(cards: readonly Card[]): Packed {
  const embeds = upTo(
    cards.slice(0, LIMITS.embeds).map(({ embed }) => embed),
    (embed) => wordsIn(embed).length,
    LIMITS.embedText,
  );
  return packed(cards, embeds.length, { embeds });
}

/** A line an event, as many as one post can hold. */
export function asFolded(cards: readonly Card[]): Packed {
  const isAnsi = cards[0]?.news.style === 'ansi';
  let rest = cards.map(isAnsi ? ansiLine : markdownLine);
  const embeds = [LIMITS.description, LIMITS.embedText - LIMITS.description].flatMap((room, index) => {
    const usable = Math.floor(isAnsi ? room * FENCED : room);
    if (rest.length === 0 || (index > 0 && (rest[0]?.length ?? 0) > usable)) return [];
    const { text, count } = lines(rest, usable);
    rest = rest.slice(count);
    return [{ description: isAnsi ? ansiBlock(text) : text }];
  });
  return packed(cards, cards.length - rest.length, { embeds });
}

export function asAnsi(cards: readonly Card[]): Packed {
  const { text, count } = lines(cards.map(ansiLine), CONTENT_ROOM * FENCED);
  return packed(cards, count, { content: ansiBlock(text) });
}

export function asPlain(cards: readonly Card[]): Packed {
  const { text, count } = lines(cards.map(markdownLine), LIMITS.content);
  return packed(cards, count, { content: text }, true);
}

/** What a player said, in their own name; what happened to them, in the bot's. */
export function asSender(cards: readonly Card[]): Packed {
  const senderOf = ({ news, embed }: Card): string | undefined =>
    isSpeech(news) ? (embed.author?.name ?? news.player) : undefined;
  const [first] = cards;
  const name = first && senderOf(first);
  const change = cards.findIndex((card) => senderOf(card) !== name);
  const same = change < 0 ? cards : cards.slice(0, change);
  const said = same.map(
    (card) => [card.embed.title, card.embed.description].filter(Boolean).join('\n') || markdownLine(card),
  );
  if (name === undefined || (said[0]?.length ?? 0) > LIMITS.content) return asEmbeds(same);
  const { text, count } = lines(said, LIMITS.content);
  return packed(cards, count, { content: text, sender: { name, icon: first?.embed.author?.icon_url } }, true);
}

export async function asImages(cards: readonly Card[], renderer: Pick<Renderer, 'draw'>): Promise<Packed> {
  // Discord crops several pictures into a grid, so lines that wait together share one.
  const taken = upTo(cards.slice(0, 10), ({ line }) => plainText(line).length + 1, LIMITS.alt);
  const { bytes } = await renderer.draw(
    taken.map(({ line }) => ({ runs: line.map((run) => ({ ...run, hover: undefined })) })),
    { scene: 'chat', scale: 2 },
  );
  const alt = shorten(taken.map(({ line }) => plainText(line).trim()).join('\n'), LIMITS.alt);
  return packed(cards, taken.length, { pictures: [{ name: 'chat.png', base64: bytes.toString('base64'), alt }] });
}

/** Herald's own words, which carry no card. */
export function asNotice(text: string): Packed {
  return { post: { content: markdownOf([{ text, italic: true }]), pings: [] }, count: 0 };
}

export function asWithheld([first]: readonly Card[]): Packed {
  return { ...asNotice(`Discord refused a message from ${first?.news.player ?? 'the server'}.`), count: 1 };
}

/** An event with pictures goes in a post of its own, so that they stand under it. */
export function untilPictures(cards: readonly Card[]): readonly Card[] {
  const first = cards.findIndex(({ news }) => news.pictures);
  return first < 0 ? cards : cards.slice(0, Math.max(1, first));
}

export function withPictures({ post, count }: Packed, [first]: readonly Card[]): Packed {
  const own = first?.news.pictures;
  return { post: own ? { ...post, pictures: [...(post.pictures ?? []), ...own] } : post, count };
}
