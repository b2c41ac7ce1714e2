// Takes in what happens on a server: learns who is who, leaves out what must not be seen, and queues the rest.

import { accountOfPlayer, type Player } from '../accounts/account.ts';
import type { GameServer, Happening } from '../minecraft/server.ts';
import { rewrite } from '../template/rewrite.ts';
import { TRANSLATE, type ValuesOf } from '../template/values.ts';
import { audienceOn } from '../translations/translations.ts';
import { type Bridge, routesOf } from './bridge.ts';
import { isHidden, mentions, withoutHidden } from './hide.ts';
import { illustrate } from './illustrator.ts';
import { onlineOn } from './online.ts';
import type { Outbox } from './outbox.ts';
import { isBlocked, isSpeech, runsOfEvent, wearerValues } from './person.ts';
import type { News } from './to-discord/news.ts';
import type { ChatLine } from './to-game/line.ts';

/** Far above the game's 256, and within what one post can show. */
const MAX_TEXT = 4000;

type Told = Omit<News, 'style'> & { readonly place?: string };

/** Records who has a name, and hands them what waited for it. */
export async function meet(
  { players, titles, gate }: Bridge,
  { name, uuid }: Player,
  { formerly, at }: Partial<Pick<Happening, 'formerly' | 'at'>> = {},
): Promise<{ player: Player; isStranger: boolean }> {
  const player = { name, uuid: uuid ?? (await players.named(formerly ?? name)).uuid };
  const isStranger = player.uuid !== undefined && (await players.saw({ name, uuid: player.uuid }, at)).isStranger;
  for (const waiting of formerly === undefined ? [name] : [formerly, name]) {
    for (const keeper of [titles, gate])
      await keeper.handOver(accountOfPlayer({ name: waiting }), accountOfPlayer(player));
  }
  return { player, isStranger };
}

/** A death is told even when the words that players put into it may not be. */
async function deathOf(
  victim: string,
  whole: string,
  { players }: GameServer,
  { config, gate }: Bridge,
): Promise<string> {
  const text = withoutHidden(whole, players, config);
  const others = players.filter(({ name }) => name !== victim && mentions(text, name));
  const isMuted = (await Promise.all(others.map((player) => gate.isMuted(accountOfPlayer(player))))).includes(true);
  return isMuted || isBlocked({ type: 'death', player: victim, text }, config) ? `${victim} died` : text;
}

async function tell(
  bridge: Bridge,
  server: GameServer,
  { player: name, uuid, ...happening }: Happening,
): Promise<Told | undefined> {
  const { config, gate, titles, shores } = bridge;
  const common = { ...happening, server: server.config.name, online: onlineOn(server, config).players.length };
  if (name === undefined) return common;

  const { type, formerly } = happening;
  const { player, isStranger } = await meet(bridge, { name, uuid }, happening);
  const isFirstJoin =
    type === 'join' && !formerly && player.uuid !== undefined && (await server.isNewToWorld(player.uuid));
  const deed = { ...happening, player, isNewcomer: isFirstJoin ?? isStranger };
  const watchers = shores.get(server.config.name)?.watchers ?? [];
  for (const watcher of watchers) await watcher.saw?.(deed);
  // Only now, so that a first join which is offered again after a failure is still one.
  if (isStranger && player.uuid) await bridge.players.acquaint(player.uuid);
  if (watchers.some((watcher) => watcher.takes?.(deed))) return undefined;

  const account = accountOfPlayer(player);
  if (
    isHidden(player, config) ||
    isHidden({ name: formerly ?? name }, config) ||
    (isSpeech(happening) && (await gate.isMuted(account)))
  )
    return undefined;
  const text = happening.text?.slice(0, MAX_TEXT);
  return {
    ...common,
    player: name,
    uuid: player.uuid,
    text: text && type === 'death' ? await deathOf(name, text, server, bridge) : text,
    isFirstJoin: isFirstJoin || undefined,
    title: (await titles.of(account)).worn?.value,
  };
}

function lineForNeighbour(told: Told, neighbour: GameServer, { config, translations }: Bridge): ChatLine[] {
  const { player = '', uuid } = told;
  const online = onlineOn(neighbour, config).players.map(({ name }) => name);
  const said =
    told.type === 'chat' &&
    rewrite(runsOfEvent(told, config), config.replacements, 'to-game', { sender: player, online });
  if (!said) return [];
  const translate = translations.for(audienceOn(neighbour.config.name, config));
  const values: ValuesOf<'chat'> = {
    ...wearerValues({ text: player }, told.title, translate),
    server: told.server,
    origin: `[${told.server}]`,
    channel: '',
    online: told.online,
    player_name: player,
    player_uuid: uuid ?? '',
    chathead: [{ object: { type: 'head', name: player, hat: true } }],
    head_url: '',
    message: said.runs,
  };
  return [
    {
      at: told.at,
      target: '@a',
      runs: config.formats.game.chat({ ...values, [TRANSLATE]: translate }),
      sounds: said.sounds,
    },
  ];
}

/** Queues what each event comes to, except for the events that the outbox took in before a crash. */
async function offer<T extends { at: number }>(
  outbox: Outbox<T>,
  source: string,
  all: readonly Told[],
  itemsOf: (told: Told) => T[],
): Promise<void> {
  const taken = outbox.state.places[source] ?? '';
  const fresh = all.filter(({ place }) => place === undefined || place > taken);
  const items = fresh.flatMap(itemsOf);
  const place = fresh.at(-1)?.place;
  if (items.length > 0) await outbox.add(items, place === undefined ? undefined : { source, place });
}

export async function takeFromGame(
  bridge: Bridge,
  server: GameServer,
  happenings: readonly Happening[],
): Promise<void> {
  const all: Told[] = [];
  for (const happening of happenings) {
    const told = await tell(bridge, server, happening);
    if (told) all.push(told);
  }

  if (await bridge.gate.isPaused()) return;

  const { name, key } = server.config;
  const routes = routesOf(bridge.config, 'to-discord').filter((route) => route.server === name);
  const relayed = all.filter(
    (told) => routes.some(({ events }) => events.includes(told.type)) && !isBlocked(told, bridge.config),
  );
  const illustrated = await Promise.all(
    relayed.map(async (told) => {
      const pictures = await illustrate(bridge.illustrators, told, server, bridge.log);
      return pictures.length > 0 ? { ...told, pictures } : told;
    }),
  );
  for (const [channel, outbox] of bridge.outboxes) {
    await offer(outbox, key, illustrated, ({ place, ...told }) => {
      const route = routes.find((each) => each.channel === channel && each.events.includes(told.type));
      return route ? [{ ...told, style: route.style }] : [];
    });
  }
  for (const { server: neighbour, outbox } of bridge.config.relay['between-servers'] ? bridge.shores.values() : []) {
    if (neighbour !== server) await offer(outbox, key, all, (told) => lineForNeighbour(told, neighbour, bridge));
  }
}
