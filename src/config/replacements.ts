// Emojis, replacements and tags, as RoseChat writes them.

import { z } from 'zod';
import { finder, literally } from '../template/regex.ts';
import type { Rule } from '../template/rewrite.ts';
import { at, Misplaced } from '../template/scope.ts';
import { lettersOf } from '../template/slots.ts';
import { type Placeholder, Templates } from '../template/template.ts';
import { namespaced } from '../text/ids.ts';
import { NAME } from '../text/player-names.ts';
import { mergeRuns, withBase } from '../text/runs.ts';
import { format, words } from './format-schema.ts';

const direction = z.enum(['both', 'to-discord', 'to-game']);
const some = words.pipe(z.string().min(1, 'this cannot be empty.'));
const key = z
  .string()
  .regex(/^(?:[a-z0-9_.-]+:)?[a-z0-9_./-]+$/, 'write a name in lower case, like emoji or mypack:icons.');

const emoji = z.strictObject({
  text: some.describe('What people type.'),
  replacement: format,
  hover: format.optional(),
  font: key.transform(namespaced).optional(),
  direction: direction
    .optional()
    .describe('Default: to-game with a font, which Discord does not have, and otherwise both.'),
});

const replacement = z.strictObject({
  text: some,
  regex: z
    .boolean()
    .default(false)
    .describe('Whether text is a regex. Its groups are %group_1% to %group_9%, and all of it is %match%.'),
  replacement: format.optional(),
  block: z.boolean().default(false).describe('Do not relay a message that has it.'),
  direction: direction.default('both'),
});

// Bukkit writes block.note_block.pling as BLOCK_NOTE_BLOCK_PLING. Most sounds have three parts.
const sound = z
  .string()
  .regex(/^(?:[a-z0-9_.-]+:)?[\w./-]+$/, 'write a sound like block.note_block.pling.')
  .transform((name) =>
    namespaced((/^[A-Z0-9_]+$/.test(name) ? name.replace(/^([^_]+)_(.+)_([^_]+)$/, '$1.$2.$3') : name).toLowerCase()),
  );

const tag = z.strictObject({
  prefix: some,
  suffix: some.optional().describe('Without one, the tag is the word after its prefix.'),
  format: format.describe('What is shown instead. %tagged% is what stood in the tag.'),
  'tag-online-players': z.boolean().default(false).describe('Only the name of an online player is a tag.'),
  'match-length': z.boolean().default(false).describe('Repeat the format to the length of what stood in the tag.'),
  sound: sound.optional().describe('Played to the tagged player.'),
  direction: direction.default('to-game'),
});

export const replacementsShape = {
  emojis: z.record(z.string(), emoji).default({}),
  replacements: z.record(z.string(), replacement).default({}),
  tags: z.record(z.string(), tag).default({}),
};

type Placeholders = ReadonlyMap<string, Placeholder>;

function emojiRule(name: string, source: z.output<typeof emoji>, placeholders: Placeholders): Rule {
  const templates = new Templates('replacement', placeholders);
  const shown = templates.runs(source.replacement, ['emojis', name, 'replacement']);
  const hover = source.hover && templates.runs(source.hover, ['emojis', name, 'hover']);
  return {
    direction: source.direction ?? (source.font ? 'to-game' : 'both'),
    sparesAddresses: true,
    find: finder(literally(source.text)),
    replace({ groups: [match] }, { sender }) {
      const values = { match, player_name: sender };
      const style = {
        ...(source.font && { font: source.font }),
        ...(hover && { hover: { action: 'show_text', runs: hover(values) } as const }),
      };
      return { runs: withBase(shown(values), style) };
    },
  };
}

function replacementRule(name: string, source: z.output<typeof replacement>, placeholders: Placeholders): Rule {
  const path = ['replacements', name];
  if (source.block === (source.replacement !== undefined))
    throw new Misplaced(path, 'give either a replacement or block: true.');
  const shown =
    source.replacement && new Templates('replacement', placeholders).runs(source.replacement, [...path, 'replacement']);
  return {
    direction: source.direction,
    find: at([...path, 'text'], () => finder(source.regex ? source.text : `(?i)${literally(source.text)}`)),
    replace({ groups }, { sender }) {
      const values = Object.fromEntries(
        groups.map((group, index) => [index === 0 ? 'match' : `group_${index}`, group]),
      );
      return shown ? { runs: shown({ ...values, player_name: sender }) } : 'block';
    },
  };
}

function tagRule(name: string, source: z.output<typeof tag>, placeholders: Placeholders): Rule {
  const { prefix, suffix, sound, 'tag-online-players': tagsPlayers } = source;
  if (sound && !tagsPlayers)
    throw new Misplaced(
      ['tags', name, 'sound'],
      'a sound needs tag-online-players: true, to have somebody to play to.',
    );
  const shown = new Templates('tag', placeholders).runs(source.format, ['tags', name, 'format']);
  const inside = suffix === undefined ? `(${tagsPlayers ? NAME : '[\\pL\\pN_]+'})` : `(.+?)${literally(suffix)}`;
  // The @ of an e-mail address starts no tag.
  const start = suffix === undefined && /^\W/.test(prefix) ? '\\B' : '';
  return {
    direction: source.direction,
    sparesAddresses: true,
    find: finder(start + literally(prefix) + inside),
    replace({ groups: [, typed = ''] }, { sender, online }) {
      const tagged = tagsPlayers ? online.find((player) => player.toLowerCase() === typed.toLowerCase()) : typed;
      if (tagged === undefined) return undefined;
      const once = shown({ tagged, player_name: sender });
      const letters = lettersOf(once);
      const runs = source['match-length']
        ? mergeRuns([...tagged].flatMap((_, index) => letters[index % letters.length] ?? []))
        : once;
      return { runs, sound: sound === undefined ? undefined : { player: tagged, sound } };
    },
  };
}

/** Replacements come first, so that a filter sees the words as they were typed. */
export function compileReplacements(
  { replacements, tags, emojis }: z.output<z.ZodObject<typeof replacementsShape>>,
  placeholders: Placeholders,
): Rule[] {
  return [
    ...Object.entries(replacements).map(([name, source]) => replacementRule(name, source, placeholders)),
    ...Object.entries(tags).map(([name, source]) => tagRule(name, source, placeholders)),
    ...Object.entries(emojis).map(([name, source]) => emojiRule(name, source, placeholders)),
  ];
}
