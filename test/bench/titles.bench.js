// The real bot on a store of 100,000 players and 1,000 titles. Times are from the member's click to the answer.
import { Links } from '../../dist/src/accounts/links.js';
import { Players } from '../../dist/src/accounts/players.js';
import { Store } from '../../dist/src/store/store.js';
import { checkedDraft } from '../../dist/src/titles/title.js';
import { Titles } from '../../dist/src/titles/titles.js';
import { median, report } from './measure.js';
import { withBot } from './world.js';

const [PLAYERS, TITLES] = [100_000, 1000];
const people = {};

async function prepare(dataDir, discord) {
  people.member = discord.addMember({
    name: 'mia',
    roles: [discord.addRole({ name: 'Staff', permissions: ['ManageGuild'] })],
  });
  const store = await Store.open(dataDir);
  const [players, titles] = [new Players(store), await Titles.open(store, new Links(store))];
  const drafts = Array.from({ length: TITLES }, (_, n) =>
    checkedDraft({
      id: `group${n % 40}:title${n}`,
      value: `<gradient:red:gold>Champion ${n}</gradient>`,
      description: 'Won something',
    }),
  );
  await titles.catalogue.apply(titles.catalogue.revisionsFor(drafts));
  const grantOf = (n) => ({ serial: 1 + (n % TITLES), at: 0, cause: 'staff' });
  for (let n = 0; n < PLAYERS; n++) {
    await players.saw({ name: `Player${n}`, uuid: `uuid-${n}` });
    await titles.ledger.put(`minecraft:uuid-${n}`, grantOf(n).serial, grantOf(n), true);
  }
  for (let n = 0; n < 200; n++)
    await titles.ledger.put(`discord:${people.member.id}`, grantOf(n * 5).serial, grantOf(n * 5), n === 0);
  await store.close();
}

await withBot({ rateLimits: false, prepare }, async ({ discord, startMs }) => {
  const { member } = people;
  report('start-up', startMs, 'ms', ['under', 3000]);
  const trials = {
    'title autocomplete, matching the last title': () =>
      discord.autocomplete(member, 'titleadmin grant', { title: 'champion 999' }),
    'autocomplete of own titles': () => discord.autocomplete(member, 'title set', { title: 'cham' }),
    'player autocomplete': (n) => discord.autocomplete(member, 'title show', { player: `player${n * 97}` }),
    '/title menu': () => discord.command(member, 'title menu'),
    '/titleadmin delete, counting holders': () => discord.command(member, 'titleadmin delete', { title: 'title7' }),
  };
  for (const [name, trial] of Object.entries(trials)) {
    const times = [];
    for (let n = 0; n < 40; n++) {
      const began = performance.now();
      const answer = await trial(n);
      times.push(performance.now() - began);
      if (!(answer.choices?.length || answer.components?.length)) throw new Error(`${name} answered ${answer.content}`);
    }
    report(`${name}, median (first ${times[0].toFixed(0)} ms)`, median(times), 'ms', ['under', 50]);
  }
});
