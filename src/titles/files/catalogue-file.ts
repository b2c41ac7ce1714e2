// QuestLine's titles.json, with Herald's further fields, and DeluxeTags' config.

import { z } from 'zod';
import { lines, words } from '../../config/format-schema.ts';
import { withBareColors } from '../../template/slots.ts';
import { didYouMean } from '../../text/hint.ts';
import { Refusal } from '../../text/refusal.ts';
import { checkedDraft, type Draft, earnSchema, type Title } from '../title.ts';

const order = z.coerce
  .number('it must be a number')
  .nullish()
  .transform((given) => given ?? undefined);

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
      throw error instanceof Refusal ? new Refusal(`The title "${id}": ${error.message}`) : error;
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

export function draftsOfCatalogue(entries: Record<string, unknown>): Draft[] {
  return draftsOf(
    entries,
    z.preprocess(withKnownKeys, entrySchema),
    (id, { value, category, description, ...rest }) => ({
      ...rest,
      id,
      value: value ?? id,
      category: category || 'misc',
      description: description ?? undefined,
    }),
  );
}

export function draftsOfDeluxeTags(tags: Record<string, unknown>): Draft[] {
  return draftsOf(tags, tagSchema, (id, { tag, order, description, category }) => ({
    id,
    order,
    value: withBareColors(tag),
    category: category || 'misc',
    description: withBareColors(description ?? ''),
  }));
}

/** A titles.json that imports to the same catalogue. */
export function catalogueFile(titles: readonly Title[]): string {
  const entries = titles.map(({ id, serial, category, ...rest }) => [id, { category, ...rest }]);
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}
