import type { Account } from './account.ts';

/** Stands where a person who has been forgotten did something that is still on record. */
export const FORGOTTEN: Account = 'minecraft:forgotten';

/** The same record, with nothing to show that one of these accounts made it. */
export function unsigned<T extends { by?: Account } | undefined>(record: T, accounts: readonly Account[]): T {
  return record?.by !== undefined && accounts.includes(record.by) ? { ...record, by: FORGOTTEN } : record;
}
