import { type Lettering, letter } from '../../render/drawing/lettering.ts';
import { write } from '../../render/drawing/write.ts';
import { Refusal } from '../../text/refusal.ts';
import { effect, expression, type Getter, type Subject } from '../grammar/syntax.ts';
import { DEFAULT_TEXT, type ImageText } from '../image-texts.ts';
import type { Session } from '../session.ts';
import type { Type, Types } from '../values.ts';
import { AT, corner, edit, IMAGE, ROTATION, STORE, turnOf } from './phrases.ts';

const KIND = '(image|img) (text|string)';
const NAMED = '[(image|img)] (text|string) [((with|from) (id|name)|named)]';
const LARGEST_SIZE = 2048;
const WIDEST_OUTLINE = 64;

function lettered(text: ImageText, { host }: Session): Promise<Lettering> {
  return letter({ ...text, text: text.text.replaceAll('\\n', '\n') }, host.typeset);
}

function upTo(most: number, what: string): (value: number) => number {
  return (value) => {
    if (value > 0 && value <= most) return value;
    throw new Refusal(`The ${what} must be above 0 and at most ${most}, not ${value}.`);
  };
}

function property<T extends Type>(
  key: keyof ImageText,
  words: string,
  type: T,
  about: string,
  check: (value: Types[T], session: Session) => Types[T] = (value) => value,
): Getter {
  const of = 'of [[(image|img)] (text|string)] %text:id%';
  return expression({
    name: `A text's ${key.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`)}`,
    about: `${about} It can be set and reset.`,
    patterns: [`[the] ${words} ${of}` as typeof of],
    type,
    get: ({ id }, { texts }) => texts.get(id)[key] as Types[T],
    set({ id }, value, session) {
      session.texts.set(id, {
        ...session.texts.get(id),
        [key]: value === undefined ? DEFAULT_TEXT[key] : check(value, session),
      });
    },
  });
}

function measure(key: 'width' | 'height' | 'ascent' | 'descent', about: string): Getter {
  return expression({
    name: key.replace(/^./, (first) => first.toUpperCase()),
    about,
    patterns: [
      `[the] [(image|img) [(text|string)]] ${key} of [(image|img)] [(text|string)] %image/text:of%`,
      `[(image|img) [(text|string)]] %image/text:of%'s [(image|img) [(text|string)]] ${key}`,
    ],
    type: 'number',
    async get({ of }, session) {
      if (typeof of === 'string') return (await lettered(session.texts.get(of), session))[key];
      if (key === 'width' || key === 'height') return of[key];
      throw new Refusal(`Only a text has an ${key}, and this is an image.`);
    },
  });
}

export const texts: Subject = {
  name: 'Text and measures',
  effects: [
    effect({
      name: 'Create a text',
      about:
        'Makes a text under a name, by which its properties are set and it is written. `\\n` or `%nl%` starts a new line.',
      patterns: [
        `(create|generate) [a[n]] [new] ${NAMED} %text:id% [[and] [with] (content|text|string) %-text:content%]`,
      ],
      run: ({ id, content = '' }, { texts }) => texts.set(id, { ...DEFAULT_TEXT, text: content }),
    }),
    effect({
      name: 'Write a text',
      about: 'Its location is the top left corner of its first line.',
      patterns: [`write [${NAMED}] %text:id% (on|to) ${IMAGE} ${AT} [${ROTATION}] ${STORE}`],
      async run(given, session) {
        const text = session.texts.get(given.id);
        const inks = {
          letters: text.onlyOutline ? undefined : text.color,
          background: text.background,
          outline:
            text.outline || text.onlyOutline ? { paint: text.outlineColor, width: text.outlineWidth } : undefined,
        };
        const at = corner(given.x, given.y);
        await edit(given, async (image) => write(image, await lettered(text, session), inks, at, turnOf(given, at)));
      },
    }),
    effect({
      name: 'Register fonts',
      about:
        'Loads a font from the library, or every font in one of its folders, for this run. A text then names it by its family, as in `"Liberation Serif"`, and not by its file.',
      patterns: [
        '(register|install|load) [(the|new)] font[s] [famil(y|ies)] [(from|of|at|in)] [[the] (file|folder|directory)] %text:name%',
      ],
      async run({ name }, { host, fonts }) {
        for (const file of await host.fonts(name)) fonts.register(file);
      },
    }),
  ],
  expressions: [
    property('text', '(text|string)', 'text', 'Its words.'),
    property('font', 'font[[( |-)]family]', 'text', "`Minecraft`, the game's, unless set.", (name, { fonts }) =>
      fonts.find(name),
    ),
    property(
      'size',
      'size',
      'number',
      "In pixels; 16 unless set. The game's font is sharpest at multiples of 8.",
      upTo(LARGEST_SIZE, 'size'),
    ),
    property('bold', 'bold [state]', 'boolean', 'True or false.'),
    property('italic', 'italic [state]', 'boolean', 'True or false.'),
    property('underline', 'underline[d] [state]', 'boolean', 'True or false.'),
    property('strikethrough', 'strikethrough [state]', 'boolean', 'True or false.'),
    property('outline', 'outline[d] [state]', 'boolean', 'Whether a line is drawn around the letters.'),
    property('onlyOutline', '(only|just) outline [state]', 'boolean', 'Whether the letters are left hollow.'),
    property('color', '[foreground] colo[u]r', 'paint', 'A colour or a gradient; white unless set.'),
    property('background', 'background colo[u]r', 'paint', 'Fills the box behind it; none unless set.'),
    property('outlineColor', 'outline colo[u]r', 'paint', 'Black unless set.'),
    property(
      'outlineWidth',
      'outline (width|size)',
      'number',
      'In pixels; 1 unless set.',
      upTo(WIDEST_OUTLINE, 'width of an outline'),
    ),
    measure('width', "Of an image, or of a text's longest line."),
    measure('height', "Of an image, or of all of a text's lines."),
    measure('ascent', 'From the top of a line of the text down to its baseline.'),
    measure('descent', 'From the baseline down to the next line.'),
    expression({
      name: 'A text by its name',
      about: 'Its name, if there is such a text. It can be deleted.',
      patterns: [`[the] ${NAMED} %text:id%`],
      type: 'text',
      get: ({ id }, { texts }) => (texts.has(id) ? id : undefined),
      set({ id }, value, { texts }) {
        if (value !== undefined) throw new Refusal(`To change its words, write: set the text of "${id}" to …`);
        texts.delete(id);
      },
    }),
    expression({
      name: 'All texts',
      about: 'Their names. They can be cleared.',
      patterns: [`[(all [[of] the]|the)] ${KIND}s`],
      type: 'text',
      isList: true,
      get: (_, { texts }) => texts.names,
      set(_, value, { texts }) {
        if (value !== undefined) throw new Refusal('All texts can be cleared, but not set.');
        for (const id of texts.names) texts.delete(id);
      },
    }),
    expression({
      name: 'All fonts',
      about: "The game's, those of the machine that Herald runs on, and those that the script has registered.",
      patterns: ['[(all [[of] the]|the)] [available] font(s| (families|[family] names))'],
      type: 'text',
      isList: true,
      get: (_, { fonts }) => fonts.names,
    }),
  ],
};
