// Sets off the owner's rules: on what players do, on scores, on links and on titles.

import { type Account, accountOfPlayer, type Player } from '../accounts/account.ts';
import type { OwnRule } from '../config/routines.ts';
import { withoutCodes } from '../minecraft/log/header.ts';
import type { GameServer } from '../minecraft/server.ts';
import type { Deed, Watch } from '../minecraft/watcher.ts';
import type { Gate } from '../relay/gate.ts';
import { withoutHidden } from '../relay/hide.ts';
import { FollowUps } from '../store/follow-ups.ts';
import type { Values } from '../template/values.ts';
import { idOf } from '../titles/title.ts';
import { Chain, type Effect, MOST_ECHOES } from './chains.ts';
import type { Subject } from './errand.ts';
import type { Job, Runner } from './runner.ts';
import { followScores } from './scores.ts';

const LOOP = 'It was set off again by what it had done itself, and would have gone on without end.';

type Due = Pick<Job, 'routine' | 'values'>;

const subjectOf = (player: Player): Subject => ({ account: accountOfPlayer(player), name: player.name, player });

/** Nothing waits for a rule, and the runner reports its failure. `kind` tells apart runs that are no repeat. */
function start(runner: Runner, job: Job, most: number, kind = ''): void {
  const count = job.chain.add(`${job.routine.label} ${job.subject.account} ${kind}`);
  if (count <= most) runner.means.store.patiently(() => runner.run(job)).catch(() => {});
  else if (count === most + 1) runner.report(job, LOOP);
}

/** What a deed gives a rule to work with, or nothing if it is not one for this rule. */
function valuesFor({ on, advancement, find }: OwnRule, { type, isNewcomer }: Deed, text: string): Values | undefined {
  if (on === 'first-join') return type === 'join' && isNewcomer ? {} : undefined;
  if (on !== type) return undefined;
  if (on === 'advancement')
    return (advancement ?? text).toLowerCase() === text.toLowerCase() ? { advancement: text } : undefined;
  const [found] = find?.(text) ?? [{ groups: [text] }];
  const groups = found?.groups.map((group, index) => [index === 0 ? 'match' : `group_${index}`, group]);
  return groups && { message: text, ...Object.fromEntries(groups) };
}

export function watchRules(runner: Runner, gate: Pick<Gate, 'isMuted'>): Watch {
  const { config, players, store } = runner.means;

  return (server: GameServer, signal) => {
    const { name: here, key } = server.config;
    const rules = config().routines.rules.filter((rule) => (rule.server ?? here) === here);

    function setOff(due: readonly Due[], player: Player, effect: Omit<Effect, 'name'>): void {
      const [subject, chain] = [subjectOf(player), runner.chains.ofEffect({ ...effect, name: player.name })];
      // Many advancements can come at once, and there are only so many of them.
      const kind = effect.type === 'advancement' ? effect.text : '';
      for (const each of due) start(runner, { ...each, subject, chain, server: here }, MOST_ECHOES, kind);
    }

    for (const objective of new Set(rules.flatMap((rule) => rule.objective ?? []))) {
      const own = rules.filter((rule) => rule.objective === objective);
      const act = async (name: string, score: number): Promise<void> =>
        setOff(
          own.map((routine) => ({ routine, values: { score } })),
          await players.named(name),
          { type: 'score', text: objective },
        );
      void followScores(server, objective, act, runner.means, signal);
    }

    return {
      async saw(deed) {
        if (rules.length === 0) return;
        const said = withoutCodes(deed.text ?? '');
        const text = deed.type === 'death' ? withoutHidden(said, server.players, config()) : said;
        const due = rules.flatMap((routine) => {
          const values = valuesFor(routine, deed, text);
          return values ? { routine, values } : [];
        });
        if (due.length === 0 || (deed.type === 'chat' && (await gate.isMuted(accountOfPlayer(deed.player))))) return;
        const { type, place, at } = deed;
        if (place === undefined || (await store.patiently(() => runner.memory.isNew(key, place))))
          setOff(due, deed.player, { type, text: said, at });
      },
    };
  };
}

/** Each link and each grant happens once and is never replayed, so these need no memory. */
export function followAccounts(runner: Runner): void {
  const { config, players, links, titles } = runner.means;
  const followUps = new FollowUps(runner.means);

  async function setOff(
    due: readonly OwnRule[],
    person: readonly Account[],
    chain: Chain,
    values: Values,
  ): Promise<void> {
    const [account] = person;
    if (due.length === 0 || account === undefined) return;
    const player = await players.among(person);
    const subject = player ? subjectOf(player) : { account, name: 'A member' };
    for (const routine of due)
      start(runner, { routine, subject, chain, values, server: routine.server }, 1, String(values.granted_id));
  }
  const rulesOn = (event: OwnRule['on']): OwnRule[] => config().routines.rules.filter(({ on }) => on === event);

  links.on('linked', (person) =>
    followUps.add(`run the rules for the link of ${person[0]}`, () => setOff(rulesOn('link'), person, new Chain(), {})),
  );
  titles.on('granted', (person, { title: { id }, runs }) => {
    const due = rulesOn('title').filter(({ title = id }) => id === idOf(title) || id.endsWith(`:${idOf(title)}`));
    const chain = runner.chains.ofGrant(person, id);
    followUps.add(`run the rules for ${id} of ${person[0]}`, () =>
      setOff(due, person, chain, { granted: runs, granted_id: id }),
    );
  });
}
