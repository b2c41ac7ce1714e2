// From a line in the log to its request at Discord, with the real bot between the stand-ins.
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { REST, Routes } from 'discord.js';
import { DiscordStandIn } from '../../dist/src/sandbox/discord/index.js';
import { median, percentile, report } from './measure.js';
import { withBot } from './world.js';

const WORDS = 'anyone got spare rails for the nether hub?';

/** Says `count` numbered lines, one every `everyMs`, and gives the lag of each that has arrived `patienceMs` after the last. */
async function lagsOf(discord, say, { count, everyMs, patienceMs = 10_000 }) {
  const [saidAt, lags] = [[], []];
  const listen = ({ content, embeds }) => {
    for (const [, number] of [content, ...embeds.map((each) => each.description)].join().matchAll(/#(\d+)#/g)) {
      if (Number(number) !== lags.length) throw new Error(`Line ${number} came where ${lags.length} was due.`);
      lags.push(performance.now() - saidAt[number]);
    }
  };
  discord.on('message', listen);
  const began = performance.now();
  for (let number = 0; number < count; number++) {
    const early = began + number * everyMs - performance.now();
    if (early > 0) await sleep(early);
    saidAt.push(performance.now());
    say(`${WORDS} #${number}#`);
  }
  for (const end = performance.now() + patienceMs; lags.length < count && performance.now() < end; ) await sleep(20);
  discord.off('message', listen);
  return lags;
}

await withBot({ rateLimits: false }, async ({ discord, minecraft, pid }) => {
  const say = (text) => minecraft.chat('Al', text);
  console.log('Idle: 200 lines, 50 ms apart');
  const idle = await lagsOf(discord, say, { count: 200, everyMs: 50 });
  report('median', median(idle), 'ms', ['under', 30]);
  report('p99', percentile(idle, 0.99), 'ms', ['under', 150]);

  console.log('Resident memory, after each 5,000 lines at 500 a second');
  const sizes = [];
  for (let round = 0; round < 4; round++) {
    const { length } = await lagsOf(discord, say, { count: 5000, everyMs: 2, patienceMs: 60_000 });
    if (length < 5000) throw new Error(`${5000 - length} lines were lost.`);
    sizes.push(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024);
  }
  console.log(`  ${sizes.map(Math.round).join(', ')} MB`);
  report('after 10,000', sizes[1], 'MB', ['under', 200]);
  report('growth from 10,000 to 20,000', (sizes[3] / sizes[1] - 1) * 100, '%', ['under', 10]);
});

const FLOOD = { count: 600, everyMs: 1000 / 30, patienceMs: 5000 };
console.log("30 lines a second for 20 s, under Discord's limits");
await withBot({}, async ({ discord, minecraft }) => {
  const lags = await lagsOf(discord, (text) => minecraft.chat('Al', text), FLOOD);
  console.log(`  Herald: ${lags.length} of 600 arrived, in ${discord.messages().length} posts`);
  report('not arrived 5 s after the last', 600 - lags.length, 'lines', ['under', 1]);
  report('p99 lag', percentile(lags, 0.99), 'ms', ['under', 4000]);
});

const discord = await DiscordStandIn.start();
const rest = new REST({ api: discord.apiUrl }).setToken(discord.token);
const naive = await lagsOf(
  discord,
  (content) => void rest.post(Routes.channelMessages(discord.channelId), { body: { content } }).catch(() => {}),
  FLOOD,
);
console.log(
  `  One post a line, through discord.js's own queue: ${naive.length} of 600 arrived, the last of them ${(naive.at(-1) / 1000).toFixed(1)} s late`,
);
process.exit();
