// All that a Discord message can hold, as text for the game.

import type { APIEmbed } from 'discord.js';
import type { Body, Incoming } from '../../discord/incoming.ts';
import { NAMED_COLORS, toHex } from '../../text/colors.ts';
import { counted } from '../../text/counted.ts';
import type { ParseOptions } from '../../text/options.ts';
import { parse } from '../../text/parse.ts';
import type { Run, Style } from '../../text/run.ts';
import { joinLines, splitLines, withBase } from '../../text/runs.ts';
import { shortenRuns } from '../../text/shorten.ts';
import { plainText } from '../../text/spell.ts';

const MUTED: Style = { color: NAMED_COLORS.gray };
const MENTION_COLOR = '#7289da';
const QUOTED_LENGTH = 200;
/** More blanks than code is indented by. They would push what follows onto a line of its own, to pass for a player's. */
const PADDING = /[\p{Zs}\u2800\u3164]{9,}/gu;

/** The game acts on § wherever it stands, and breaks lines and turns text round at some invisible characters. */
function inert(text: string): string {
  return text
    .replace(/\r\n?|[\v\f\x85\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu, (found) => (found === '\t' ? '  ' : ''))
    .replace(PADDING, ' '.repeat(8))
    .replaceAll('§', '&');
}

/** The same, for a name or a label. */
export const inertLine = (text: string): string => inert(text).replaceAll('\n', ' ');

function inertRuns(runs: readonly Run[]): Run[] {
  return runs.map((run) => ({
    ...run,
    ...('text' in run && { text: inert(run.text) }),
    ...(run.hover?.action === 'show_text' && { hover: { ...run.hover, runs: inertRuns(run.hover.runs) } }),
  }));
}

const linkTo = (url: string | undefined): Style =>
  url ? { click: { action: 'open_url', value: url }, underlined: true } : {};
const spaced = (parts: readonly (readonly Run[])[]): Run[] =>
  parts.filter((part) => part.length > 0).flatMap((part, index) => (index === 0 ? part : [{ text: ' ' }, ...part]));

function label(text: string, url?: string): Run[] {
  return [{ text: `[${inertLine(text)}]`, color: url ? NAMED_COLORS.aqua : NAMED_COLORS.gray, ...linkTo(url) }];
}

function attachmentLabel({ name, url, voiceSeconds }: Body['attachments'][number]): Run[] {
  if (voiceSeconds === undefined) return label(name, url);
  const seconds = Math.round(voiceSeconds);
  return label(`Voice message, ${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`, url);
}

/** Each line behind a bar of the embed's colour. */
function embedLines(
  { author, title, url, description, fields = [], footer, color, image }: APIEmbed,
  read: (markdown: string) => Run[],
): Run[][] {
  const bar = { text: '▌', color: color ? toHex(color >> 16, (color >> 8) & 0xff, color & 0xff) : NAMED_COLORS.gray };
  const parts = [
    author ? [{ ...MUTED, text: inertLine(author.name) }] : [],
    withBase(read(title ?? ''), { bold: true, ...linkTo(url) }),
    read(description ?? ''),
    ...fields.map(({ name, value }) => [...withBase([...read(name), { text: ': ' }], { bold: true }), ...read(value)]),
    image ? label('Image', image.url) : [],
    footer ? [{ ...MUTED, text: inertLine(footer.text) }] : [],
  ];
  return parts.flatMap(splitLines).flatMap((line) => (line.length > 0 ? [[bar, ...line]] : []));
}

function bodyRuns(body: Body, options: ParseOptions): Run[] {
  const read = (markdown: string): Run[] => inertRuns(parse(markdown, 'markdown', options));
  const { poll, forwarded } = body;
  const words = spaced([
    read(body.content),
    forwarded ? spaced([label('Forwarded'), bodyRuns(forwarded, options)]) : [],
    ...body.attachments.map(attachmentLabel),
    ...body.stickers.map((name) => label(`Sticker: ${name}`)),
    poll
      ? [
          ...label('Poll'),
          { text: ` ${inertLine(poll.question)} ` },
          { ...MUTED, text: `(${inertLine(poll.answers.join(' / '))})` },
        ]
      : [],
  ]);
  const lines = [...splitLines(words), ...body.embeds.flatMap((embed) => embedLines(embed, read))];
  return joinLines(lines.filter((line) => plainText(line).trim() !== ''));
}

/** A message's own words, and those of the message that it replies to. */
export function wordsOf(incoming: Incoming, timeZone: string): { message: Run[]; quoted: Run[] } {
  const options: ParseOptions = {
    timeZone,
    mention(kind, id) {
      const shown = incoming.mentioned(kind, id);
      return (
        shown && [
          {
            text: `${kind === 'channel' ? '#' : '@'}${shown.name.replace(/^@/, '')}`,
            color: shown.color ?? MENTION_COLOR,
          },
        ]
      );
    },
  };
  const quoted = incoming.repliedTo ? bodyRuns(incoming.repliedTo, options) : [];
  return { message: bodyRuns(incoming, options), quoted };
}

/** Whom a message replies to, with their words on hover. */
export function replyMark(name: string, quoted: readonly Run[]): Run[] {
  const whole = quoted.map((run) => ({ ...run, click: undefined, hover: undefined }));
  const runs = shortenRuns(whole, QUOTED_LENGTH);
  return [
    { ...MUTED, text: `(to ${inertLine(name)})`, ...(runs.length > 0 && { hover: { action: 'show_text', runs } }) },
  ];
}

export function capped(message: readonly Run[], mostLines: number): readonly Run[] {
  const lines = splitLines(message);
  const more = lines.length - mostLines;
  if (more <= 0) return message;
  return joinLines([
    ...lines.slice(0, mostLines),
    [{ ...MUTED, italic: true, text: `… and ${counted(more, 'more line')} in Discord` }],
  ]);
}
