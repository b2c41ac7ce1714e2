import { z } from 'zod';
import type { Store } from '../../../src/store/store.ts';
import { READABLE_DIALECTS } from '../../../src/text/dialect.ts';
import { Refusal } from '../../../src/text/refusal.ts';

/** Drafts take turns in this many places, so the store stays small without any sweeping. */
const KEPT = 2000;

const draft = z.object({
  author: z.string(),
  text: z.string(),
  dialect: z.enum(READABLE_DIALECTS),
  /** Whose head `%chathead%` is. */
  player: z.string(),
  scale: z.number().optional(),
});

/** What a preview was made from. It is too long for a button to carry, so the button carries its number. */
export type Draft = z.infer<typeof draft>;

const DRAFTS = { name: 'preview', format: 1, schema: z.object({ number: z.number(), draft }) };
const COUNT = { name: 'preview-count', format: 1, schema: z.number() };

export async function saveDraft(store: Store, saved: Draft): Promise<number> {
  const number = await store.table(COUNT).update('text', (count = 0) => count + 1);
  await store.table(DRAFTS).set(String(number % KEPT), { number, draft: saved });
  return number;
}

export async function loadDraft(store: Store, number: number): Promise<Draft> {
  const found = await store.table(DRAFTS).get(String(number % KEPT));
  if (found?.number !== number) throw new Refusal('That preview is too old to change. Run /preview text again.');
  return found.draft;
}
