import { Links } from '../../src/accounts/links.ts';
import { Titles } from '../../src/titles/titles.ts';
import { faultyStore } from '../store/faulty.ts';

export const WHY = { cause: 'staff', by: 'discord:9' };

/** The starter titles, in a store where writes to the keys that match `fault.keys` fail. */
export async function open() {
  const fault = { keys: /^$/ };
  const store = faultyStore((key) => fault.keys.test(key));
  const links = new Links(store);
  const titles = await Titles.open(store, links);
  const held = async (account) => (await titles.of(account)).held.map(({ title }) => title.id).sort();
  const worn = async (account) => (await titles.of(account)).worn?.title.id;
  return { store, links, titles, fault, held, worn };
}
