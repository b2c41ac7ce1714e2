// QuestLine's titles.json, with Herald's further fields, and DeluxeTags' config.

import { z } from 'zod';
import { lines, words } from '../../config/format-schema.ts';
import { Misplaced } from '../../template/scope.ts';
import { withBareColors } from '../../template/slots.ts';
import { didYouMean } from '../../text/hint.ts';
import { Refusal } from '../../text/refusal.ts';
import { checkedDraft, type Draft, earnSchema, idOf, type Title } from '../title.ts';

const order = z.coerce.number('it must be a number').nullish();

const entrySchema = z.object({
  category: words.nullish(),
  value: lines.nullish(),
  description: lines.nullish(),
  order,
  hidden: z.boolean().optional(),
  tiers: z.boolean().optional(),
  earn: earnSchema.strict().optional(),
});

const tagSchema = z.object({
  tag: words,
  order,
  description: lines.nullish(),
  category: words.nullish(),
});

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads each entry, and says in which one a fault is. */
function draftsOf<T>(
  entries: Record<string, unknown>,
  schema: z.ZodType<T>,
  read: (id: string, entry: T) => Parameters<typeof checkedDraft>[0],
): Draft[] {
  const seen = new Map<string, string>();
  return Object.entries(entries).map(([id, entry]) => {
    try {
      const checked = schema.safeParse(entry);
      if (!checked.success)
        throw new Refusal(
          checked.error.issues.map(({ path, message }) => `${path.join('.') || 'it'}: ${message}.`)[0] ?? '',
        );
      const draft = checkedDraft(read(id, checked.data));
      if (seen.has(draft.id))
        throw new Refusal(`It has the same id as "${seen.get(draft.id)}", since letter case does not count.`);
      seen.set(draft.id, id);
      return draft;
    } catch (error) {
      throw error instanceof Refusal ? new Misplaced([id], `The title "${id}": ${error.message}`) : error;
    }
  });
}

/** A key that is nearly one of ours is a slip, and ignoring it would quietly give the default. Others are other plugins'. */
function withKnownKeys(entry: unknown): unknown {
  if (!isRecord(entry)) return entry;
  const fields = Object.entries(entry).map(([key, value]) => [key.toLowerCase(), value] as const);
  for (const [key] of fields) {
    const hint = Object.hasOwn(entrySchema.shape, key) ? '' : didYouMean(key, Object.keys(entrySchema.shape));
    if (hint) throw new Refusal(`Unknown key "${key}".${hint}`);
  }
  return Object.fromEntries(fields);
}

/** The title of an id as it is now, if there is one. */
export type Existing = (id: string) => Draft | undefined;

/** Herald's own fields stay as they are where a file, which may be another plugin's, does not name them. */
function over(
  before: Draft | undefined,
  { order, description, ...given }: z.infer<typeof entrySchema> & Pick<Draft, 'id' | 'value'>,
): Draft {
  return {
    ...before,
    ...given,
    category: given.category || 'misc',
    order: order === undefined ? before?.order : (order ?? undefined),
    description: description === undefined ? before?.description : (description ?? undefined),
  };
}

export function draftsOfCatalogue(entries: Record<string, unknown>, existing?: Existing): Draft[] {
  return draftsOf(entries, z.preprocess(withKnownKeys, entrySchema), (id, entry) =>
    over(existing?.(idOf(id)), { ...entry, id, value: entry.value ?? id }),
  );
}

export function draftsOfDeluxeTags(tags: Record<string, unknown>, existing?: Existing): Draft[] {
  return draftsOf(tags, tagSchema, (id, { tag, description, ...rest }) =>
    over(existing?.(idOf(id)), {
      ...rest,
      id,
      value: withBareColors(tag),
      description: description && withBareColors(description),
    }),
  );
}

/** A titles.json that imports to the same catalogue. It names every field, so that it does so over any other. */
export function catalogueFile(titles: readonly Title[]): string {
  const entries = titles.map(
    ({ id, category, value, description = '', order = null, hidden = false, tiers = false, earn = {} }) => [
      id,
      { category, value, description, order, hidden, tiers, earn },
    ],
  );
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}
