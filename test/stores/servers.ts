// The Redis and the PostgreSQL that `.ci/stores` starts.

import { createClient } from '@keyv/redis';
import pg from 'pg';

function urlOf(variable, path = undefined) {
  if (!process.env[variable]) throw new Error(`${variable} is not set. Run: .ci/stores npm run test:stores`);
  return Object.assign(new URL(process.env[variable]), path && { pathname: path }).href;
}

/** Each empties a database of the server's and gives its address. Test files run side by side, so each has a number. */
export const SERVERS = {
  async Redis(number) {
    const url = urlOf('TEST_REDIS_URL', `/${number}`);
    const client = await createClient({ url }).connect();
    await client.flushDb();
    await client.close();
    return url;
  },
  async PostgreSQL(number) {
    const client = new pg.Client(urlOf('TEST_POSTGRES_URL'));
    await client.connect();
    await client.query(`DROP DATABASE IF EXISTS test${number} WITH (FORCE)`);
    await client.query(`CREATE DATABASE test${number}`);
    await client.end();
    return urlOf('TEST_POSTGRES_URL', `/test${number}`);
  },
};
