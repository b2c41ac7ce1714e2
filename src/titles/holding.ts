import { z } from 'zod';
import { accountSchema } from '../accounts/account.ts';

export const CAUSES = [
  'staff',
  'self',
  'drop',
  'request',
  'role',
  'earned',
  'expiry',
  'import',
  'undo',
  'rule',
] as const;

/** Who did something, and why. No `by` is Herald itself. */
export const whySchema = z.object({
  cause: z.enum(CAUSES),
  by: accountSchema.optional(),
  reason: z.string().optional(),
});
export type Why = z.infer<typeof whySchema>;

export const grantSchema = whySchema.extend({
  serial: z.number(),
  at: z.number(),
  tier: z.number().optional(),
  until: z.number().optional(),
});
export type Grant = z.infer<typeof grantSchema>;

/** By serial number. It is written to each of a person's accounts, so that either keeps it after an unlink. */
const wearingSchema = z.object({ title: z.number().optional(), previous: z.number().optional(), at: z.number() });
export type Wearing = z.infer<typeof wearingSchema>;

/** One account's titles. What is held and what is worn change together, so they are one value. */
export const holdingSchema = z.object({ grants: z.array(grantSchema), wearing: wearingSchema.optional() });
export type Holding = z.infer<typeof holdingSchema>;

export const NOTHING: Holding = { grants: [] };

export const isCurrent = ({ until }: Grant, now: number): boolean => until === undefined || until > now;

/** What a person wears. Two accounts that have just been linked may differ: then a title beats none, and the later wins. */
export function wearingOf(holdings: readonly Holding[]): Wearing | undefined {
  const rank = ({ title, at }: Wearing): number => (title === undefined ? at / 2 : at);
  return holdings
    .flatMap(({ wearing }) => wearing ?? [])
    .sort((a, b) => rank(b) - rank(a) || (b.title ?? 0) - (a.title ?? 0))[0];
}
