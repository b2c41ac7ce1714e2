import KeyvRedis, { type RedisClientType } from '@keyv/redis';
import { within } from '../system/waiting.ts';
import { ANSWER_MS, type Backend, BULK_ANSWER_MS, type Entry } from './backend.ts';
import { Lease, type Slot } from './lease.ts';

const NAMESPACE = 'herald';
const PREFIX = `${NAMESPACE}::`;
const LEASE = `${NAMESPACE}-lease`;

// A script runs with nothing in between, which SCAN does not.
const SNAPSHOT = `
  local entries = {}
  for index, key in ipairs(redis.call('KEYS', ARGV[1])) do entries[index] = { key, redis.call('GET', key) } end
  return entries`;
const SWAP = `
  if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
  redis.call('SET', KEYS[1], ARGV[2])
  return 1`;

interface Connection {
  readonly adapter: KeyvRedis<string>;
  readonly client: RedisClientType;
  readonly ready: Promise<unknown>;
  hasTimedOut?: true;
}

// The client's own reconnecting holds commands back and sends them late. Here they fail, and the next one connects.
function connect(url: string): Connection {
  const adapter = new KeyvRedis<string>(
    { url, socket: { reconnectStrategy: false } },
    { namespace: NAMESPACE, throwOnErrors: true },
  );
  const client = adapter.client as RedisClientType;
  return { adapter, client, ready: client.connect() };
}

async function keysWith(client: RedisClientType, prefix: string): Promise<string[]> {
  const MATCH = `${PREFIX}${prefix.replace(/[\\*?[\]]/g, '\\$&')}*`;
  const keys = new Set<string>();
  for await (const page of client.scanIterator({ MATCH, COUNT: 1000 })) for (const key of page) keys.add(key);
  return [...keys];
}

export async function openRedis(url: string): Promise<Backend> {
  let connection = connect(url);

  async function ask<T>(question: (connection: Connection) => Promise<T>, ms = ANSWER_MS): Promise<T> {
    if (!connection.client.isOpen) connection = connect(url);
    const asked = connection;
    const asking = asked.ready.then(async () => ({ value: await question(asked) }));
    // Others that wait on a connection which is given up fail in odd ways, a TypeError among them.
    const answer = await within(ms, asking).catch((error: unknown) =>
      asked.hasTimedOut ? undefined : Promise.reject(error),
    );
    if (answer) return answer.value;
    asked.hasTimedOut = true;
    if (asked.client.isOpen) asked.client.destroy();
    throw new Error('timeout');
  }

  const slot: Slot = {
    read: () => ask(async ({ client }) => (await client.get(LEASE)) ?? ''),
    swap: (from, to) =>
      ask(async ({ client }) => (await client.eval(SWAP, { keys: [LEASE], arguments: [from, to] })) === 1),
  };

  await ask(({ ready }) => ready);
  return {
    get: (key) => ask(({ adapter }) => adapter.get<string>(key)),
    set: (key, value) => ask(({ adapter }) => adapter.set(key, value)),
    delete: (key) => ask(({ adapter }) => adapter.delete(key)),
    async keys(prefix) {
      const keys = await ask(({ client }) => keysWith(client, prefix), BULK_ANSWER_MS);
      return keys.map((key) => key.slice(PREFIX.length));
    },
    async *snapshot() {
      const entries = await ask(({ client }) => client.eval(SNAPSHOT, { arguments: [`${PREFIX}*`] }), BULK_ANSWER_MS);
      for (const [key, value] of entries as unknown as Entry[]) yield [key.slice(PREFIX.length), value];
    },
    replace: (entries) =>
      ask(async ({ client }) => {
        const transaction = client.multi();
        for (const key of await keysWith(client, '')) transaction.del(key);
        for (const [key, value] of entries) transaction.set(PREFIX + key, value);
        await transaction.exec();
      }, BULK_ANSWER_MS),
    lock: (log, signal) => Lease.take(slot, log, signal),
    disconnect: () => connection.adapter.disconnect(true),
  };
}
