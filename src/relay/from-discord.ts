import type { Message } from 'discord.js';
import { LRUCache } from 'lru-cache';
import { accountOfMember } from '../accounts/account.ts';
import type { Route } from '../config/config.ts';
import type { Channel } from '../discord/channel.ts';
import { incomingOf, isSaid } from '../discord/incoming.ts';
import { Trouble } from '../system/log.ts';
import { followRoles } from '../titles/earning.ts';
import type { Bridge, Shore } from './bridge.ts';
import { Intake } from './intake.ts';
import { onlineOn } from './online.ts';
import { lineOf } from './to-game/message.ts';

/** Ids as places: a later one is the greater string. */
const placeOf = (id: string): string => id.padStart(20, '0');

/** Two routes to the same players would show each message twice. */
const onePerTarget = (routes: readonly Route[]): Route[] => [
  ...new Map(routes.map((route) => [route.target, route])).values(),
];

/** Takes in what is said in one channel, in order, and fetches what was said while Herald was not listening. */
export class Ear {
  readonly #bridge: Bridge;
  readonly #channel: Channel;
  readonly #audiences: readonly (Shore & { readonly routes: readonly Route[] })[];
  readonly #intake: Intake;
  /** A message can be both fetched and heard. Ids cannot tell, since live ones may arrive slightly out of order. */
  readonly #taken = new LRUCache<string, true>({ max: 5000 });

  constructor(bridge: Bridge, channel: Channel, routes: readonly Route[], signal: AbortSignal) {
    this.#bridge = bridge;
    this.#channel = channel;
    this.#intake = new Intake(new Trouble(bridge.log), `Could not take in what was said in #${channel.name}`, signal);
    this.#audiences = [...bridge.shores]
      .map(([name, shore]) => ({ ...shore, routes: onePerTarget(routes.filter(({ server }) => server === name)) }))
      .filter((audience) => audience.routes.length > 0);
  }

  /** Resolves when all that has been heard is stored. */
  get finished(): Promise<void> {
    return this.#intake.finished;
  }

  hear(message: Message<true>, isEdit: boolean): void {
    const at = Date.now();
    this.#intake.add(() => this.#take(message, isEdit, at));
  }

  catchUp(): void {
    this.#intake.add(async () => {
      const source = this.#channel.id;
      const places = this.#audiences.map(({ outbox }) => outbox.state.places[source]);
      const [earliest] = places.filter((place) => place !== undefined).sort();
      // A route that is new starts from the channel's last message.
      const missed = await (earliest === undefined
        ? this.#channel.messagesAfter('0', 0, 1)
        : this.#channel.messagesAfter(earliest));
      for (const message of missed) {
        const isBehind = (index: number): boolean => placeOf(message.id) > (places[index] ?? placeOf(message.id));
        await this.#take(message, false, message.createdTimestamp, isBehind);
      }
      const place = placeOf(missed.at(-1)?.id ?? '0');
      for (const { outbox } of this.#audiences) await outbox.add([], { source, place });
    });
  }

  async #take(
    message: Message<true>,
    isEdit: boolean,
    at: number,
    isFor = (_: number): boolean => true,
  ): Promise<void> {
    const { config, titles, translations, gate } = this.#bridge;
    const keyOf = (index: number): string => `${index} ${message.id} ${isEdit ? message.editedTimestamp : ''}`;
    const audiences = [...this.#audiences.entries()].filter(
      ([index]) => isFor(index) && !this.#taken.has(keyOf(index)),
    );
    if (audiences.length === 0 || !isSaid(message, config.relay.bots)) return;

    const incoming = await incomingOf(message);
    const account = accountOfMember(incoming.author);
    if (incoming.author.roles) await followRoles(titles, incoming.author.id, incoming.author.roles);
    const title = (await titles.of(account)).worn?.value;
    const isShutOut = (await gate.isPaused()) || (await gate.isMuted(account));
    for (const [index, { server, outbox, routes }] of audiences) {
      const online = onlineOn(server, config).players.map(({ name }) => name);
      const lines = (isShutOut ? [] : routes).flatMap(
        (route) =>
          lineOf(incoming, {
            config,
            route,
            channel: this.#channel.name,
            online,
            title,
            isEdit,
            translate: translations.for(route),
          }) ?? [],
      );
      await outbox.add(
        lines.map((line) => ({ ...line, at })),
        { source: this.#channel.id, place: placeOf(message.id) },
      );
      this.#taken.set(keyOf(index), true);
    }
  }
}
