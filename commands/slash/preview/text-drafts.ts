import { z } from 'zod';
import { READABLE_DIALECTS } from '../../../src/text/dialect.ts';
import { draftsOf } from './drafts.ts';

const KEPT = 2000;

const draft = z.object({
  author: z.string(),
  text: z.string(),
  dialect: z.enum(READABLE_DIALECTS),
  /** Whose head `%chathead%` is. */
  player: z.string(),
  scale: z.number().optional(),
});

export type Draft = z.infer<typeof draft>;

export const { save: saveDraft, load: loadDraft } = draftsOf('text', draft, KEPT);
