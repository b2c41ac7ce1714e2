// A bounded, seeded run of faults. SOAK_SEED, SOAK_EVENTS and SOAK_STORE=redis vary it.

import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Links } from '../../src/accounts/links.ts';
import { Store } from '../../src/store/store.ts';
import { Titles } from '../../src/titles/titles.ts';
import { FAULTS } from './faults.ts';
import { Network } from './network.ts';
import { sum, tally } from './tally.ts';

const { SOAK_SEED = '1', SOAK_EVENTS = '10000', SOAK_STORE = 'sqlite' } = process.env;
const [SEED, EVENTS] = [Number(SOAK_SEED), Number(SOAK_EVENTS)];
const EVENT_EVERY_MS = 20;
const FAULT_EVERY_EVENTS = 60;
const LONGEST_FAULT_MS = 4000;
const TITLES = 25;
/** On a slow machine the events wait for the bot, since it rightly drops what is older than `max-age`. */
const MOST_ON_THEIR_WAY = 600;
const MOST_WAITING_MS = 15 * 60_000;
const DRAIN_MS = 60_000;

/** Of twenty events, one earns a title, two are said in Discord, and the rest in the game. */
function act(network, { kind, target }) {
  const server = network.servers[target % network.servers.length];
  const { game, player, channel, name } = server;
  if (kind === 0 && server.earned < TITLES)
    game.log(`${game.scoreboard.shown(player)} has made the advancement [Step ${server.earned++}]`);
  else if (kind > 2) game.chat(player, `${name}n${server.said++}`);
  else network.world.discord.say(network.world.member, { channelId: channel.id, content: `dn${channel.said++}` });
}

/** Gives how often each fault struck. Faults overlap, but one whose target is down waits for it. */
async function run(network) {
  const any = fc.noBias(fc.nat(2 ** 30));
  const step = fc.record({ kind: any.map((number) => number % 20), target: any, fault: any, ms: any });
  const [struck, down, names] = [{}, new Map(), Object.keys(FAULTS)];
  const deadline = Date.now() + MOST_WAITING_MS;
  for (const [index, each] of fc.sample(step, { seed: SEED, numRuns: EVENTS }).entries()) {
    await sleep(EVENT_EVERY_MS);
    act(network, each);
    // Well ahead of the next fault, which should find traffic.
    if (index % FAULT_EVERY_EVENTS === 1) await untilMissing(network, MOST_ON_THEIR_WAY, deadline);
    if (index % FAULT_EVERY_EVENTS > 0) continue;
    const name = names[each.fault % names.length];
    const [targetsOf, strike] = FAULTS[name];
    const target = targetsOf(network).at(each.target % targetsOf(network).length);
    await down.get(target);
    // Between two events, so that the last one can be anywhere on its way.
    await sleep(each.ms % EVENT_EVERY_MS);
    struck[name] = (struck[name] ?? 0) + 1;
    network.world.log += `${JSON.stringify({ time: new Date(), fault: name })}\n`;
    down.set(target, strike(target, each.ms % LONGEST_FAULT_MS));
  }
  await Promise.all(down.values());
  return struck;
}

const numbersIn = (texts, tag) =>
  Array.from(texts.join('\n').matchAll(new RegExp(`${tag}n(\\d+)`, 'g')), ([, n]) => Number(n));

function messagesOf({ world }, { name, said, channel, game }) {
  const told = game.told.map(({ text }) => text);
  return {
    'to Discord': tally(said, numbersIn(world.lines(channel.id), name)),
    'to the game': tally(channel.said, numbersIn(told, 'd')),
  };
}

async function untilMissing(network, most, deadline) {
  const missing = () => sum(network.servers.flatMap((server) => Object.values(messagesOf(network, server)))).lost;
  while (missing() > most && Date.now() < deadline) await sleep(500);
}

/** What the player holds, in the order that they got it, and again for each further line of the history. */
async function grantsOf(titles, { uuid, earned }) {
  const account = `minecraft:${uuid}`;
  const stepOf = (id) => Number(id.replace('step', ''));
  const held = (await titles.of(account)).held.map(({ title }) => stepOf(title.id));
  const recorded = [];
  for await (const { action, title } of titles.history.matching({ accounts: [account] }))
    if (action === 'grant') recorded.push(stepOf(title));
  return tally(earned, [...held, ...recorded.filter((step, index) => recorded.indexOf(step) < index)]);
}

test(
  `${EVENTS} events over 20 servers, seed ${SEED}, on ${SOAK_STORE}: nothing is lost, repeated or reordered`,
  async ({ onTestFinished }) => {
    const network = new Network();
    onTestFinished(() => network.close());
    await network.open({ storesInRedis: SOAK_STORE === 'redis' });
    const { world, servers } = network;
    for (let step = 0; step < TITLES; step++)
      await world.discord.command(world.staff, 'titleadmin create', {
        id: `step${step}`,
        value: `[T${step}]`,
        advancement: `Step ${step}`,
      });
    // On a first start the past is skipped, and for a panel that lasts until it has answered.
    for (const { name, panel } of servers) await world.logged(`${name}: Connected to the server${panel ? "'s" : ''}`);

    const struck = await run(network);
    await untilMissing(network, 0, Date.now() + DRAIN_MS);
    // For repeats that are still on their way.
    await sleep(5000);
    const status = await world.stop();

    const store = await Store.open(join(world.home, 'data'), network.redises[1]?.url);
    const titles = await Titles.open(store, new Links(store));
    const rows = {};
    for (const server of servers) {
      for (const [what, counts] of Object.entries({
        ...messagesOf(network, server),
        grants: await grantsOf(titles, server),
      }))
        rows[`${what}: ${server.way}`] = sum([counts, rows[`${what}: ${server.way}`] ?? sum([])]);
    }
    await store.close();

    const all = sum(Object.values(rows));
    const logs = world.log + servers.map(({ agent }) => agent?.log ?? '').join('');
    const file = join(tmpdir(), `herald-soak-${process.pid}.log`);
    writeFileSync(file, logs);
    console.log(`The faults, among the bot's log, and then the agents' logs: ${file}`);
    console.table(struck);
    console.table({ ...Object.fromEntries(Object.entries(rows).sort()), all });
    expect(all).toMatchObject({ lost: 0, repeated: 0, reordered: 0 });
    const breaches = servers.flatMap(({ panel }) => panel?.breaches ?? []);
    const stackTraces = logs.split('\n').filter((line) => line.includes('    at '));
    expect({ status, breaches, stackTraces }).toEqual({ status: 0, breaches: [], stackTraces: [] });
  },
  EVENTS * EVENT_EVERY_MS + MOST_WAITING_MS + DRAIN_MS + 180_000,
);
