// What each action does.

import { randomInt } from 'node:crypto';
import { accountOfPlayer } from '../accounts/account.ts';
import type { Action, Details, Verb } from '../config/actions.ts';
import { LIMITS } from '../discord/post.ts';
import type { Reply } from '../discord/reply.ts';
import { obey, whenConnected } from '../minecraft/orders.ts';
import { targetOf } from '../minecraft/selectors.ts';
import type { GameServer } from '../minecraft/server.ts';
import type { Page } from '../pages/page.ts';
import type { Reader } from '../pages/reader.ts';
import { isHidden } from '../relay/hide.ts';
import { onlineOn } from '../relay/online.ts';
import { describe } from '../system/log.ts';
import { sleep } from '../system/waiting.ts';
import type { Template } from '../template/template.ts';
import { format } from '../text/format.ts';
import { Refusal } from '../text/refusal.ts';
import { splitLines } from '../text/runs.ts';
import { shorten } from '../text/shorten.ts';
import type { Why } from '../titles/holding.ts';
import type { Title } from '../titles/title.ts';
import { type Errand, playerOf, readerOf, serverOf, serversOf, serverWith, valuesFor, valuesOn } from './errand.ts';
import { firstUnmet } from './requirements.ts';

/** An action that did not work, with its place in herald.yml. */
export class Failure extends Refusal {
  readonly where: string;

  constructor({ verb, where }: Action, cause: unknown) {
    super(`Its ${verb} action failed. ${cause instanceof Refusal ? cause.message : describe(cause).split('\n')[0]}`, {
      cause,
    });
    this.where = where;
  }
}

const whyOf = ({ routine, caller }: Errand): Why => ({ cause: 'rule', by: caller?.account, reason: routine.label });
const connected = (errand: Errand): Promise<GameServer> => whenConnected(() => serverOf(errand), errand.means.signal);
/** Nothing that everybody can see is said of a hidden player. */
const isSecret = ({ subject: { player }, means }: Errand): boolean =>
  player !== undefined && isHidden(player, means.config());

async function titleOf(id: Template<string>, errand: Errand): Promise<Title> {
  return errand.means.titles.catalogue.find(id(await valuesFor(errand)));
}

async function pageOf(name: Template<string>, errand: Errand): Promise<Page> {
  return errand.means.pages.find(name(await valuesFor(errand)), { withHidden: true });
}

async function textReply(text: Template, errand: Errand, reader: Reader): Promise<Reply> {
  return { content: shorten(format(text(await valuesFor(errand, reader)), 'markdown'), LIMITS.content) };
}

/** To the channel that is named, or else to that of the server's first route. */
async function post(
  errand: Errand,
  named: string | undefined,
  make: (reader: Reader) => Promise<Reply>,
): Promise<void> {
  if (isSecret(errand)) return;
  const { server, means } = errand;
  const route = means
    .config()
    .routes.find((each) =>
      named ? each.channel === named : each.direction !== 'to-game' && each.server === (server ?? each.server),
    );
  const channel = named ?? route?.channel;
  if (channel === undefined) throw new Refusal('No channel is relayed. Give the action a channel.');
  const reply = await make({ ...readerOf(errand), language: route?.language });
  if (reply.content !== '') await means.office.post(channel, reply);
}

/** The server that the player is on. One who has left is no failure: there is only nobody to tell. */
async function whereIs(errand: Errand): Promise<GameServer | undefined> {
  const { player } = errand.subject;
  // Who is online is known only once the server has been asked.
  if (player && serversOf(errand).length === 1) await connected(errand);
  return player && serverWith(player, serversOf(errand));
}

/** The member who used the command, if it is about them. */
const ownCaller = ({ caller, subject }: Errand): Errand['caller'] =>
  caller?.account === subject.account ? caller : undefined;

const ACTIONS: { [V in Verb]: (details: Details[V], errand: Errand) => Promise<unknown> } = {
  async giveTitle({ title: id }, errand) {
    const [title, { subject, chain, means }] = [await titleOf(id, errand), errand];
    const { held } = await means.titles.of(subject.account);
    if (held.some((each) => each.title.serial === title.serial)) return;
    await means.chains.granting(subject.account, title.id, chain, () =>
      means.titles.grant(subject.account, title, whyOf(errand)),
    );
  },

  removeTitle: async ({ title }, errand) =>
    errand.means.titles.remove(errand.subject.account, await titleOf(title, errand), whyOf(errand)),

  async message({ text }, errand) {
    const server = await whereIs(errand);
    if (!server) return ownCaller(errand)?.reply(await textReply(text, errand, readerOf(errand)));
    await server.tellLines(targetOf(playerOf(errand).name), splitLines(text(await valuesOn(server, errand))));
  },

  async broadcast({ text }, errand) {
    if (isSecret(errand)) return;
    const all = serversOf(errand);
    const servers = all.length > 1 ? all.filter(({ console }) => console.isConnected) : [await connected(errand)];
    for (const server of servers) await server.tellLines('@a', splitLines(text(await valuesOn(server, errand))));
  },

  reply: async ({ text }, errand) => errand.caller?.reply(await textReply(text, errand, readerOf(errand))),

  post: ({ text, channel }, errand) => post(errand, channel, (reader) => textReply(text, errand, reader)),

  async page({ name, channel }, errand) {
    const [page, caller, { means }] = [await pageOf(name, errand), ownCaller(errand), errand];
    if (channel) return post(errand, channel, (reader) => means.pageReply(page, reader));
    if (caller) return caller.reply(await means.pageReply(page, readerOf(errand)));
    const server = await whereIs(errand);
    if (server) await means.usher.show(page, { player: playerOf(errand), server });
  },

  book: async ({ name }, errand) =>
    errand.means.usher.giveBook(await pageOf(name, errand), {
      player: playerOf(errand),
      server: await connected(errand),
    }),

  async script({ name, text, channel }, errand) {
    const { subject, caller, means } = errand;
    async function draw(reader: Reader): Promise<Reply> {
      const values = await valuesFor(errand, reader);
      const title = (await means.titles.of(subject.account)).worn?.runs ?? [];
      const { files } = await means.studio.runStored(name(values), { player: subject.name, text: text(values), title });
      return { files: files.slice(-1) };
    }
    return caller && !channel ? caller.reply(await draw(readerOf(errand))) : post(errand, channel, draw);
  },

  async console({ command }, errand) {
    const { subject, chain, means } = errand;
    const server = await connected(errand);
    // A member can take any nickname, so only a linked name counts as a player's.
    const values = { ...(await valuesOn(server, errand)), player_name: subject.player?.name, ...errand.values };
    const filled = command(values, server.version);
    means.chains.ranCommand(filled, subject.player?.name, chain);
    await obey(server, filled);
  },

  async delay({ ms }, { means: { signal } }) {
    await sleep(ms, signal);
    if (signal.aborted) throw new Refusal('Herald stopped meanwhile.');
  },

  random: ({ lists }, errand) => carryOut(lists[randomInt(lists.length)] ?? [], errand),

  async repeat({ times, actions }, errand) {
    for (let turn = 0; turn < times; turn++) await carryOut(actions, errand);
  },

  async eachPlayer({ actions }, errand) {
    for (const server of serversOf(errand)) {
      for (const { name, uuid } of onlineOn(server, errand.means.config()).players) {
        const player = await errand.means.players.identified({ name, uuid });
        const subject = { account: accountOfPlayer(player), name, player };
        if (serverWith(player, serversOf(errand)))
          await carryOut(actions, { ...errand, subject, server: server.config.name });
      }
    }
  },

  if: async ({ requirements, actions, otherwise }, errand) =>
    carryOut((await firstUnmet(requirements, errand)) ? otherwise : actions, errand),
};

function act<V extends Verb>({ verb, details }: Action<V>, errand: Errand): Promise<unknown> {
  return ACTIONS[verb](details, errand);
}

/** In order. The first that fails ends the list, and every list around it. */
export async function carryOut(actions: readonly Action[], errand: Errand): Promise<void> {
  for (const action of actions) {
    try {
      await act(action, errand);
    } catch (error) {
      throw error instanceof Failure ? error : new Failure(action, error);
    }
  }
}
