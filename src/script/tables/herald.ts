import { GAME_EM, GameText } from '../../render/drawing/game-text.ts';
import { resized } from '../../render/drawing/resize.ts';
import { Surface } from '../../render/drawing/surface.ts';
import { withLineBreaks } from '../../text/line-breaks.ts';
import { parse } from '../../text/parse.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Run } from '../../text/run.ts';
import { checkEmojiName } from '../emoji.ts';
import { condition, effect, expression, type Subject } from '../grammar/syntax.ts';
import { DEFAULT_TEXT } from '../image-texts.ts';
import { LIMITS } from '../limits.ts';
import { DEFAULT_DELAY_MS, fileType } from '../output.ts';
import type { Session } from '../session.ts';
import { aboveZero, FORMAT, IMAGE } from './phrases.ts';

const AT_SIZE = '[(at|with) size %-number:size%]';
const BOT = '[with %-objects:bot%]';
const HEAD_SIZE = 64;

async function picture(runs: readonly Run[], size: number | undefined, { host, budget }: Session): Promise<Surface> {
  const text = new GameText(await host.typeset(runs), { shadow: true });
  return runs.length === 0
    ? new Surface(budget, 1, 1)
    : text.draw(budget, text.bounds, aboveZero(size ?? DEFAULT_TEXT.size, 'size') / GAME_EM);
}

export const herald: Subject = {
  name: 'Players, animation and Discord',
  effects: [
    effect({
      name: 'Add a frame',
      about:
        'Adds a copy of the image to a looping GIF, which is then a result of the script. Saving to a `.gif` names it.',
      patterns: [`add ${IMAGE} as [(a|the next)] frame`],
      run: ({ image }, { output }) => output.addFrame(image),
    }),
    effect({
      name: 'Upload',
      about:
        'Attaches the image to the reply, whatever channel, user or bot is named. A variable gets the name of the file.',
      patterns: [
        `upload ${IMAGE} ${FORMAT} [with (message|embed) %-text:message%] [to %-objects:channel%] ${BOT} [and store (it|the message) in %-variable:result%]`,
      ],
      async run({ image, format, message, result }, { output }) {
        const type = fileType(format);
        const name = `image${output.count === 0 ? '' : `-${output.count + 1}`}.${type}`;
        await output.add(image, type, { name });
        if (message) output.messages.push(message);
        await result?.set(name);
      },
    }),
    effect({
      name: 'Create an emoji',
      about:
        "For staff. It goes to Herald's own Discord server, shrunk to 128 pixels if need be. The type `gif` takes the animation.",
      patterns: [
        `create [a[n]] [new] (emote|emoji) (using|from|with) ${IMAGE} ${FORMAT} (named|with [the] name) %text:name% [in %-objects:guild%] ${BOT}`,
      ],
      async run({ image, format, name }, { output, isStaff }) {
        if (!isStaff) throw new Refusal('Only staff can create an emoji, with /preview script.');
        if (output.emojis.length === LIMITS.emojis)
          throw new Refusal(`That is over the limit of ${LIMITS.emojis} emojis.`);
        output.emojis.push({ name: checkEmojiName(name), bytes: await output.encode(image, fileType(format)) });
      },
    }),
  ],
  expressions: [
    expression({
      name: "A player's head",
      about: `The face with its hat, ${HEAD_SIZE} pixels square unless a size is given. The text is a name or a UUID.`,
      patterns: [`[the] head of %text:player% ${AT_SIZE}`],
      type: 'image',
      get: async ({ player, size = HEAD_SIZE }, { host, budget }) =>
        resized(Surface.of(budget, await host.face(player)), size, size),
    }),
    expression({
      name: "A player's title",
      about:
        'The title that the player wears, at the size 16 unless given. For one who wears none it is one transparent pixel.',
      patterns: [`[the] title of %text:player% ${AT_SIZE}`],
      type: 'image',
      get: async ({ player, size }, session) => picture(await session.host.title(player), size, session),
    }),
    expression({
      name: 'Formatted text',
      about: 'MiniMessage, `&` codes or JSON, as the game draws it, with its shadow. The size is 16 unless given.',
      patterns: [`[the] formatted text %text:text% ${AT_SIZE}`],
      type: 'image',
      get: ({ text, size }, session) => picture(parse(withLineBreaks(text)), size, session),
    }),
    expression({
      name: 'The frame delay',
      about: `How long each frame is shown, in milliseconds: ${DEFAULT_DELAY_MS} unless set.`,
      patterns: ['[the] frame delay'],
      type: 'number',
      get: (_, { output }) => output.frameDelayMs,
      set(_, delay = DEFAULT_DELAY_MS, { output }) {
        output.frameDelayMs = aboveZero(delay, 'frame delay');
      },
    }),
    expression({
      name: 'A place in Discord',
      about: 'For scripts written for other bots. Each stands for where the script was run.',
      patterns: ['[(the|this)] [event-](channel|user|member|guild|bot) [(with [the] id|named) %-text:id%]'],
      type: 'text',
      get: () => 'here',
    }),
  ],
  conditions: [
    condition({
      name: 'Wearing a title',
      about: 'Whether the player wears one.',
      patterns: ["%text:player% (has a|(has no|doesn't have a|does not have a)%+not%) title"],
      test: async ({ player }, { host }) => (await host.title(player)).length > 0,
    }),
  ],
};
