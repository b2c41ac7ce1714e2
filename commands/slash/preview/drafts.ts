import { z } from 'zod';
import type { Store } from '../../../src/store/store.ts';
import { Refusal } from '../../../src/text/refusal.ts';

const COUNT = { name: 'preview-count', format: 1, schema: z.number() };
/** Of each kind that can be as long as a file. */
const LONG_DRAFTS_KEPT = 500;

export interface Drafts<Draft> {
  save(store: Store, draft: Draft): Promise<number>;
  load(store: Store, number: number): Promise<Draft>;
}

/**
 * What a preview was made from is too long for a button to carry, so the button carries its number. Drafts take turns
 * in `places` places, so the store stays small without any sweeping.
 */
export function draftsOf<Draft>(subcommand: string, draft: z.ZodType<Draft>, places = LONG_DRAFTS_KEPT): Drafts<Draft> {
  const kind = { name: `preview-${subcommand}`, format: 1, schema: z.object({ number: z.number(), draft }) };
  return {
    async save(store, saved) {
      const number = await store.table(COUNT).update(subcommand, (count = 0) => count + 1);
      await store.table(kind).set(String(number % places), { number, draft: saved });
      return number;
    },
    async load(store, number) {
      const found = await store.table(kind).get(String(number % places));
      if (found?.number !== number)
        throw new Refusal(`That preview is too old to change. Run /preview ${subcommand} again.`);
      return found.draft;
    },
  };
}

/** Deletes every draft, of any subcommand, that has one of these ids or names as a value. */
export async function forgetDrafts(store: Store, marks: readonly (string | undefined)[]): Promise<void> {
  const wanted = marks.flatMap((mark) => (mark ? JSON.stringify(mark).toLowerCase() : []));
  for (const subcommand of await store.table(COUNT).ids()) {
    await store
      .table({ name: `preview-${subcommand}`, format: 1, schema: z.unknown() })
      .sweep((kept) =>
        wanted.some((mark) => JSON.stringify(kept).toLowerCase().includes(`:${mark}`)) ? undefined : kept,
      );
  }
}
