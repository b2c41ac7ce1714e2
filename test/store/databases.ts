import { onTestFinished } from 'vitest';
import { Database } from '../../src/store/database.ts';

/** A value as it lies in a database. */
export const stored = (data, format = 1) => JSON.stringify({ value: { format, data } });

export async function contentsOf(database) {
  const entries = [];
  for await (const entry of database.snapshot()) entries.push(entry);
  return Object.fromEntries(entries.filter(([key]) => key !== 'store:stamp'));
}

/** Open until the test ends. */
export async function openDatabase(whereabouts) {
  const database = await Database.open(whereabouts);
  onTestFinished(() => database.disconnect().catch(() => {}));
  return database;
}
