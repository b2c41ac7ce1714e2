import { z } from 'zod';
import { readRules } from '../items/match/index.ts';
import { MAX_COMMAND_BYTES } from '../minecraft/rcon.ts';
import { hasPhrases, parseTranslated } from '../template/phrases.ts';
import type { Translate } from '../template/values.ts';
import { format } from '../text/format.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';
import { plainText } from '../text/spell.ts';
import { linesFor, valuesOfTiers } from './tiers.ts';

const MAX_ID = 64;
const MAX_VISIBLE = 48;
const MAX_TIERS = 10;
const MAX_DESCRIPTION = 1000;
/** What is left of a command beside `team modify … prefix`, with a margin. */
const MAX_JSON_BYTES = MAX_COMMAND_BYTES - 96;
const ID = /^[\p{L}\p{N}_.+:-]+$/u;

/** The ways to get a title without staff. */
export const earnSchema = z.object({
  /** Held for as long as the member has this Discord role. */
  role: z.string().optional(),
  /** The advancement's name, as the game announces it. */
  advancement: z.string().optional(),
  /** Match rules, in YAML, for an item to show with `[item]`. */
  item: z.string().optional(),
  firstJoin: z.boolean().optional(),
  link: z.boolean().optional(),
});

/** A title as staff write it. */
export const draftSchema = z.object({
  /** In lower case; `category:name` by convention. */
  id: z.string(),
  /** Formatted text, as it was typed. */
  value: z.string(),
  category: z.string(),
  description: z.string().optional(),
  order: z.number().optional(),
  /** Shown only to those who hold it. */
  hidden: z.boolean().optional(),
  tiers: z.boolean().optional(),
  earn: earnSchema.optional(),
});
export type Draft = z.infer<typeof draftSchema>;

/** Grants name the serial number, so that a deleted title's holders do not get a new one of the same id. */
export const titleSchema = draftSchema.extend({ serial: z.number() });
export type Title = z.infer<typeof titleSchema>;

const looks = new WeakMap<Draft, readonly { value: string; runs: Run[]; words: string }[]>();

/** How the title looks in each tier. One without tiers has one. */
export function looksOf(title: Draft, translate?: Translate): readonly { value: string; runs: Run[]; words: string }[] {
  // How a title with [lang] looks depends on who reads it.
  const isFixed = !hasPhrases(title.value);
  const known =
    (isFixed ? looks.get(title) : undefined) ??
    (title.tiers ? valuesOfTiers(title.value) : [title.value]).map((value) => {
      const runs = parseTranslated(value, translate);
      return { value, runs, words: plainText(runs).trim() };
    });
  if (isFixed) looks.set(title, known);
  return known;
}

/** A tier that an edit has taken away counts as the highest that is left. */
export function lookOf(title: Draft, tier = 1, translate?: Translate): { value: string; runs: Run[]; words: string } {
  return looksOf(title, translate).slice(0, tier).at(-1) ?? { value: '', runs: [], words: '' };
}

export function descriptionOf({ description = '', tiers }: Draft, tier = 1, translate?: Translate): Run[] {
  return parseTranslated(tiers ? linesFor(description, tier).join(' ') : description.replaceAll('\n', ' '), translate);
}

/** What stands before a name in the game. */
export function prefixOf(runs: readonly Run[]): Run[] {
  return plainText(runs).endsWith(' ') ? [...runs] : [...runs, { text: ' ' }];
}

/** The tier that somebody meant, by its number or its words. */
export function tierOf(title: Title, typed: string): number {
  const names = looksOf(title).map(({ words }) => words);
  if (!title.tiers) throw new Refusal(`${title.id} has no tiers.`);
  const tier = /^\d+$/.test(typed.trim())
    ? Number(typed)
    : names.findIndex((name) => name.toLowerCase() === typed.trim().toLowerCase()) + 1;
  if (tier < 1 || tier > names.length)
    throw new Refusal(
      `${title.id} has these tiers: ${names.map((name, index) => `${index + 1} (${name})`).join(', ')}.`,
    );
  return tier;
}

export const idOf = (typed: string): string => typed.trim().toLowerCase().replace(/\s+/g, '_');

function checkLook({ runs, words }: { runs: readonly Run[]; words: string }): void {
  const length = [...words].length + runs.filter((run) => 'object' in run).length;
  if (length === 0)
    throw new Refusal('That title shows nothing. Put some words after its formatting, like &6Champion.');
  if (/[\p{Cc}\u2028\u2029]/u.test(plainText(runs))) throw new Refusal('A title is one line. Take out its line break.');
  if (length > MAX_VISIBLE)
    throw new Refusal(`That title shows ${length} characters, and the limit is ${MAX_VISIBLE}.`);
  const bytes = Buffer.byteLength(format(prefixOf(runs), 'json', { version: 'any' }));
  if (bytes > MAX_JSON_BYTES) {
    throw new Refusal(
      `That title takes ${bytes} bytes, and one RCON command has room for ${MAX_JSON_BYTES}. Use fewer colours, or a shorter hover.`,
    );
  }
}

/** A draft in its one spelling, with nothing in it that is off or empty; or a refusal that says what is wrong with it. */
export function checkedDraft(typed: Omit<Draft, 'category'> & { category?: string }): Draft {
  const id = idOf(typed.id);
  if (!ID.test(id) || id.length > MAX_ID) {
    throw new Refusal(
      `"${typed.id}" cannot be a title's id. Write it like pvp:champion, in up to ${MAX_ID} letters, digits, dots, dashes and underscores.`,
    );
  }
  const category = typed.category?.trim() || /^([^:]+):/.exec(id)?.[1] || 'misc';
  if (category.length > MAX_ID) throw new Refusal(`A category's name has at most ${MAX_ID} characters.`);
  if ((typed.description?.length ?? 0) > MAX_DESCRIPTION)
    throw new Refusal(`A description has at most ${MAX_DESCRIPTION} characters.`);

  const filled = <T extends object>(fields: T): T =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value || value === 0)) as T;
  const earn = filled(typed.earn ?? {});
  const draft = draftSchema.parse({
    ...filled({ ...typed, earn: Object.keys(earn).length > 0 && earn }),
    id,
    category,
    value: typed.value,
  });
  if (draft.earn?.item) readRules(draft.earn.item);
  const tiers = looksOf(draft);
  if (draft.tiers && (tiers.length < 2 || tiers.length > MAX_TIERS)) {
    throw new Refusal(
      `A title with tiers needs 2 to ${MAX_TIERS} values with slashes between, like &6Bronze/&7Silver/&eGold.`,
    );
  }
  tiers.forEach(checkLook);
  descriptionOf(draft);
  return draft;
}
