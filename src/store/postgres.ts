import KeyvPostgres from '@keyv/postgres';
import pg from 'pg';
import { ANSWER_MS, type Backend, BULK_ANSWER_MS, type Entry } from './backend.ts';
import { Lease, type Slot } from './lease.ts';

// Made here, since the adapter's own table takes no key over 255 characters, and it does not say when it has failed.
const CREATE = `
  CREATE TABLE IF NOT EXISTS public.herald (key TEXT PRIMARY KEY, value TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS public.herald_lease (id INTEGER PRIMARY KEY, value TEXT NOT NULL)`;
// One statement is one transaction.
const REPLACE = `
  WITH fresh (key, value) AS (SELECT * FROM unnest($1::text[], $2::text[])),
    gone AS (DELETE FROM public.herald WHERE NOT EXISTS (SELECT FROM fresh WHERE fresh.key = herald.key))
  INSERT INTO public.herald SELECT * FROM fresh ON CONFLICT (key) DO UPDATE SET value = excluded.value`;
const SWAP = `
  INSERT INTO public.herald_lease VALUES (1, $2)
  ON CONFLICT (id) DO UPDATE SET value = $2 WHERE herald_lease.value = $1 RETURNING id`;

export async function openPostgres(url: string): Promise<Backend> {
  const pool = new pg.Pool({
    connectionString: url,
    max: 4,
    connectionTimeoutMillis: ANSWER_MS,
    query_timeout: ANSWER_MS,
    allowExitOnIdle: true,
  });
  // An idle connection that breaks is dropped from the pool, and the next query makes another.
  pool.on('error', () => {});

  async function rows<Row>(text: string, values: unknown[] = [], ms = ANSWER_MS): Promise<Row[]> {
    const query = { text, values, rowMode: 'array', query_timeout: ms };
    return (await pool.query(query)).rows;
  }

  // The adapter's own pool is a global that nobody can listen to, so a restart of the server would end the process.
  class Adapter extends KeyvPostgres {
    override async connect(): ReturnType<KeyvPostgres['connect']> {
      return async (text, values) => (await pool.query(text, values)).rows;
    }
  }

  const slot: Slot = {
    read: async () => (await rows<[string]>('SELECT value FROM public.herald_lease'))[0]?.[0] ?? '',
    swap: async (from, to) => (await rows(SWAP, [from, to])).length === 1,
  };

  await pool.query(CREATE);
  const adapter = new Adapter({ table: 'herald' }).on('error', () => {});
  return {
    get: (key) => adapter.get(key) as Promise<string | undefined>,
    set: (key, value) => adapter.set(key, value),
    delete: (key) => adapter.delete(key),
    keys: async (prefix) =>
      (
        await rows<[string]>('SELECT key FROM public.herald WHERE starts_with(key, $1)', [prefix], BULK_ANSWER_MS)
      ).flat(),
    async *snapshot() {
      yield* await rows<Entry>('SELECT key, value FROM public.herald', [], BULK_ANSWER_MS);
    },
    async replace(entries) {
      await rows(REPLACE, [entries.map(([key]) => key), entries.map(([, value]) => value)], BULK_ANSWER_MS);
    },
    lock: (log, signal) => Lease.take(slot, log, signal),
    disconnect: () => pool.end(),
  };
}
