// The formats that Herald comes with, and the owner's laid over them.

import type { Choice } from '../template/choice.ts';
import { Misplaced, type Path } from '../template/scope.ts';
import { type Placeholder, type Template, Templates } from '../template/template.ts';
import { parseColor } from '../text/colors.ts';
import type { Run } from '../text/run.ts';
import type { EmbedSource } from './format-schema.ts';
import type { ConfigFile } from './schema.ts';

export type PostOccasion = keyof ConfigFile['formats']['discord'];
type Field = keyof EmbedSource;
type Defaults = Partial<Record<Field, string>>;

const WHO = '%origin% %title% <b>%player_name%</b>';
const colorOr = (color: string): string => `\${title_color || '${color}'}`;

function byPlayer(description: string, color: string, line = `${WHO} ${description}`): Defaults {
  return { author: '%origin% %player_displayname%', icon: '%head_url%', description, color, line };
}

function byServer(description: string, color: string): Defaults {
  return { description: `%origin% ${description}`, color, line: `<${color}>%origin% ${description}` };
}

const POSTS: Record<PostOccasion, Defaults> = {
  chat: byPlayer('{message}', '%title_color%', `${WHO}: {message}`),
  emote: byPlayer('<i>{message}', '%title_color%', `${WHO} <i>{message}`),
  say: byPlayer('{message}', colorOr('#ff55ff'), '%origin% <light_purple>[<b>%player_name%</b>] {message}'),
  join: byPlayer('joined the game', colorOr('#55ff55')),
  'first-join': byPlayer('joined the game for the first time. Welcome!', colorOr('#55ff55')),
  rename: byPlayer('(formerly known as %former_name%) joined the game', colorOr('#55ff55')),
  leave: byPlayer('left the game', colorOr('#555555')),
  death: byPlayer('{message}', colorOr('#aa0000'), '%origin% {message}'),
  advancement: byPlayer('has made the advancement <green><b>%advancement%', colorOr('#ffaa00')),
  start: byServer('The server has started.', '#55ff55'),
  stop: byServer('The server has stopped.', '#aaaaaa'),
  crash: byServer('The server has crashed: it went away without stopping.', '#ff5555'),
};

const MESSAGE = '<#7289da>[Discord]</#7289da> %player_displayname% %reply% <gray>»</gray> {message}';
const EDITED: Run = { text: ' (edited)', color: '#aaaaaa' };
const CHAT = '<gray>[%server%]</gray> %player_displayname% <gray>»</gray> {message}';
const COUNT = "%online% ${online == 1 ? 'player' : 'players'} online";
const PRESENCE = { condition: '%running%', cases: { true: COUNT, default: 'The server is offline' } };
const TOPIC = { ...PRESENCE, cases: { ...PRESENCE.cases, true: `${COUNT}\${online ? ': ' : ''}%players%` } };

/** The fields whose text is formatted. The rest are addresses, numbers and the like. */
type Formatted = 'author' | 'title' | 'description' | 'footer' | 'line';
export type PostFormat = Record<Formatted, Template> & Record<Exclude<Field, Formatted>, Template<string>>;

export interface Formats {
  readonly discord: Record<PostOccasion, PostFormat>;
  readonly game: Record<'message' | 'edit' | 'chat', Template>;
  readonly presence: Template;
  readonly topic: Template;
}

/** An embed's colour from a name, hex digits or, as RoseChat has it, a decimal number. */
export function embedColor(text: string): number | undefined {
  if (/^\d+$/.test(text)) return Number(text) <= 0xffffff ? Number(text) : undefined;
  const hex = parseColor(text);
  return hex === undefined ? undefined : Number.parseInt(hex.slice(1), 16);
}

function checkColors(choice: Choice<string> | undefined, path: Path): void {
  const sources = choice && ('always' in choice ? [choice.always] : Object.values(choice.cases));
  const wrong = sources?.find((source) => source !== '' && !/[%{]/.test(source) && embedColor(source) === undefined);
  if (wrong !== undefined)
    throw new Misplaced(
      path,
      `"${wrong}" is not a colour. Write a name like gold, "#ffaa00" in quotes, or a decimal number.`,
    );
}

function compilePost(
  occasion: PostOccasion,
  given: ConfigFile['formats']['discord'][PostOccasion] = {},
  templates: Templates,
): PostFormat {
  const defaults = POSTS[occasion];
  const nothing = { always: '' };
  // One line of the owner's says it all, so the author would only repeat it.
  const own: EmbedSource = 'whole' in given ? { author: nothing, description: given.whole, line: given.whole } : given;
  const sourceOf = (field: Field): [Choice<string>, Path] => [
    own[field] ?? { always: defaults[field] ?? '' },
    ['formats', 'discord', occasion, field],
  ];
  const runs = (field: Field): Template => templates.runs(...sourceOf(field));
  const text = (field: Field): Template<string> => templates.text(...sourceOf(field));
  checkColors(...sourceOf('color'));
  return {
    author: runs('author'),
    title: runs('title'),
    description: runs('description'),
    footer: runs('footer'),
    line: runs('line'),
    icon: text('icon'),
    url: text('url'),
    color: text('color'),
    timestamp: text('timestamp'),
    thumbnail: text('thumbnail'),
    'thumbnail-width': text('thumbnail-width'),
    'thumbnail-height': text('thumbnail-height'),
  };
}

export function compileFormats(
  { discord, game, presence, topic }: ConfigFile['formats'],
  placeholders: ReadonlyMap<string, Placeholder>,
): Formats {
  const occasions = Object.keys(POSTS) as PostOccasion[];
  const posts = occasions.map((occasion) => [
    occasion,
    compilePost(occasion, discord[occasion], new Templates(occasion, placeholders)),
  ]);
  const inGame = (occasion: keyof Formats['game'], source: Choice<string>): Template =>
    new Templates(occasion, placeholders).runs(source, ['formats', 'game', occasion]);
  const message = inGame('message', game.message ?? { always: MESSAGE });
  const status = new Templates('status', placeholders);
  return {
    discord: Object.fromEntries(posts),
    game: {
      message,
      edit: game.edit ? inGame('edit', game.edit) : (values) => [...message(values), EDITED],
      chat: inGame('chat', game.chat ?? { always: CHAT }),
    },
    presence: status.runs(presence ?? PRESENCE, ['formats', 'presence']),
    topic: status.runs(topic ?? TOPIC, ['formats', 'topic']),
  };
}
