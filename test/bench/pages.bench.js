// The real bot with 500 pages and 10,000 translations. Times are from /staff reload to its answer.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, report, timed } from './measure.js';
import { withBot } from './world.js';

const [PAGES, COLLECTIONS, ITEMS] = [500, 20, 500];
const PAGE = readFileSync(new URL('../../assets/examples/pages/rules.txt', import.meta.url), 'utf8').replace(
  /.*\n/,
  '',
);
const place = {};

/** One in a hundred has a pattern, and one in twenty is JSON. */
function itemOf(n, round) {
  const wording = (words) => (n % 20 ? `&a${words} %1, ${round}` : `[triton_json]{"text":"${words} %1, ${round}"}`);
  return {
    type: 'text',
    key: n === 0 ? 'welcome' : `key.${n}`,
    languages: { en_GB: wording('Hello'), de_DE: wording('Hallo'), pt_PT: wording('Olá') },
    patterns: n % 100 ? undefined : [`^(\\w+) did thing ${n}$`],
  };
}

function writeAll(round) {
  for (let n = 0; n < PAGES; n++) writeFileSync(join(place.dataDir, 'pages', `page${n}.txt`), `${PAGE}${n} ${round}`);
  for (let file = 0; file < COLLECTIONS; file++) {
    const items = Array.from({ length: ITEMS }, (_, n) => itemOf(file * ITEMS + n, round));
    writeFileSync(join(place.dataDir, 'translations', `${file}.json`), JSON.stringify(items, null, 2));
  }
}

function prepare(dataDir, discord) {
  const roles = [discord.addRole({ name: 'Staff', permissions: ['ManageGuild'] })];
  Object.assign(place, { dataDir, staff: discord.addMember({ name: 'sam', roles }) });
  for (const folder of ['pages', 'translations']) mkdirSync(join(dataDir, folder), { recursive: true });
  writeAll(0);
}

await withBot({ rateLimits: false, prepare }, async ({ discord }) => {
  const reload = () => timed(() => discord.command(place.staff, 'staff reload'));
  const times = { 'every file changed': [], 'no file changed': [] };
  for (let round = 1; round <= 5; round++) {
    writeAll(round);
    times['every file changed'].push(await reload());
    const { embeds } = await discord.command(place.staff, 'page', { name: `page${PAGES - 1}` });
    if (!embeds[0]?.description.includes(`Hello sam, ${round}`)) throw new Error('The reload missed a change.');
    times['no file changed'].push(await reload());
  }
  for (const [name, each] of Object.entries(times))
    report(`reload, ${name}, median (slowest ${Math.max(...each).toFixed(0)} ms)`, median(each), 'ms', ['under', 1000]);
});
