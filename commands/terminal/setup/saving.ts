import { log } from '@clack/prompts';
import { saveDotEnv } from '../../../src/config/dot-env.ts';

/** Saves an answer, and makes it count for the rest of the set-up. */
export async function save(name: string, value: string): Promise<void> {
  await saveDotEnv({ [name]: value });
  if (!process.env[name]?.trim()) return;
  log.warn(`${name} is set in the environment too, and that wins over .env. Remove it there.`);
  delete process.env[name];
}
