import type { Guild, GuildMember } from 'discord.js';
import { LRUCache } from 'lru-cache';
import { within } from '../system/waiting.ts';

const PATIENCE_MS = 1000;
const MOST_SEARCHES = 5;

/** The guild's members and emojis, by the names that players type. */
export class Directory {
  readonly #guild: Guild;
  readonly #found = new LRUCache<string, Promise<GuildMember[]>>({ max: 500, ttl: 60_000 });
  #searches = 0;

  constructor(guild: Guild) {
    this.#guild = guild;
  }

  /** The token that shows the guild's emoji of this name. */
  emoji(name: string): string | undefined {
    const emojis = this.#guild.emojis.cache.filter(({ available }) => available !== false);
    return (
      emojis.find((each) => each.name === name) ?? emojis.find((each) => each.name.toLowerCase() === name.toLowerCase())
    )?.toString();
  }

  /** The id of the one member who has this username, or else this display name. Nobody, if Discord is slow to say. */
  async member(name: string): Promise<string | undefined> {
    const wanted = name.toLowerCase();
    const searched = (await within(PATIENCE_MS, this.#search(wanted))) ?? [];
    const known = new Map([...this.#guild.members.cache.values(), ...searched].map((member) => [member.id, member]));
    const people = [...known.values()].filter(({ user }) => !user.bot);
    const [only, ...others] = people.filter(({ displayName }) => displayName.toLowerCase() === wanted);
    return (
      people.find(({ user }) => user.username.toLowerCase() === wanted) ?? (others.length === 0 ? only : undefined)
    )?.id;
  }

  // Listing all members takes a privileged intent, and searching does not.
  async #search(query: string): Promise<GuildMember[]> {
    const earlier = this.#found.get(query);
    if (earlier || this.#searches >= MOST_SEARCHES) return earlier ?? [];
    this.#searches++;
    const search = this.#guild.members
      .search({ query, limit: 20, cache: false })
      .then(
        (members) => [...members.values()],
        () => [],
      )
      .finally(() => this.#searches--);
    this.#found.set(query, search);
    return search;
  }
}
