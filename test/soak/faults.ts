import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { POSTS } from '../e2e/world.ts';

const MOST_STARTS = 20;

const outage = (down, up) => async (target, ms) => {
  await down(target);
  await sleep(ms);
  await up(target);
};

/** As a supervisor would: a bot that meets an outage as it starts may give up, and is started again. */
async function revive(world) {
  for (let tries = 0; tries < MOST_STARTS; tries++) {
    const from = world.log.length;
    let hasExited = false;
    world.launch();
    world.exited.then(() => (hasExited = true));
    while (!hasExited && !world.log.includes('Ready as', from)) await sleep(50);
    if (!hasExited) return;
  }
  throw new Error(`The bot does not start:\n${world.log.slice(-2000)}`);
}

const theBot = ({ world }) => [world];
const theDiscord = ({ world }) => [world.discord];
const each = (part) => (network) => network.servers.flatMap((server) => server[part] ?? []);

/** What each fault can strike, and how. `ms` is how long it lasts. */
export const FAULTS = {
  'kill -9 of the bot': [theBot, outage((world) => world.stop('SIGKILL'), revive)],
  'kill -9 of an agent': [
    each('agent'),
    outage(
      (agent) => agent.stop(),
      (agent) => agent.start(),
    ),
  ],
  'kill -9 of Redis': [
    ({ redises }) => redises,
    outage(
      (redis) => redis.stop(),
      (redis) => redis.start(),
    ),
  ],
  'Discord outage': [
    theDiscord,
    outage(
      (discord) => discord.goDown(),
      (discord) => discord.comeBack(),
    ),
  ],
  'Discord 502': [theDiscord, (discord) => discord.fail({ ...POSTS, status: 502, times: 3 })],
  'Discord answer cut': [theDiscord, (discord) => discord.fail({ ...POSTS, accept: 'cut' })],
  'gateway drop': [theDiscord, (discord, ms) => discord.dropGateway({ resumable: ms % 2 === 0 })],
  'panel outage': [
    each('panel'),
    outage(
      (panel) => panel.goDown(),
      (panel) => panel.comeBack(),
    ),
  ],
  reload: [theBot, (world, ms) => appendFileSync(join(world.home, 'herald.yml'), `\n# ${ms}`)],
  'log rotation': [each('game'), (game) => game.rotate()],
  'RCON drop': [each('game'), (game) => game.dropRcon()],
};
