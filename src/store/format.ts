import { z } from 'zod';
import { readJson } from '../system/json.ts';

/**
 * The newest format that this release reads. When a kind of value changes so that older releases cannot read it, raise
 * this and give the kind the new number. Older releases then refuse the whole store, and its backups.
 */
export const FORMAT = 1;

const envelopeOf = <T>(data: z.ZodType<T>): z.ZodType<{ value: { format: number; data: T } }> =>
  z.object({ value: z.object({ format: z.number(), data }) });
const anyValue = envelopeOf(z.unknown());

/** Whether a value, as it is stored, is from a later release. */
export function isNewer(stored: string | undefined): boolean {
  return (readJson(anyValue, stored)?.value.format ?? 0) > FORMAT;
}

/** The one value that is about the store itself. Its format is that of the newest release that has run there. */
export const STAMP = 'store:stamp';

const stampSchema = z.object({
  /** When a bot last started on this data, and whether it has yet to stop in good order. */
  startedAt: z.number(),
  isRunning: z.boolean(),
  /** The id of the restore that this data came from. */
  restore: z.string().optional(),
});
export type Stamp = z.infer<typeof stampSchema>;

export function readStamp(stored: string | undefined): Stamp {
  return readJson(envelopeOf(stampSchema), stored)?.value.data ?? { startedAt: 0, isRunning: false };
}

export function writeStamp(data: Stamp): string {
  return JSON.stringify({ value: { format: FORMAT, data } });
}
