import type { ServerOn } from '../../config/config.ts';
import type { Log } from '../../system/log.ts';
import { Turns } from '../../system/turns.ts';
import { aborted } from '../../system/waiting.ts';
import { Refusal } from '../../text/refusal.ts';
import { Bookmark } from '../log/bookmark.ts';
import type { Feed, FeedReader, Keeping, Reach } from '../reach.ts';
import type { Answer, BotHandlers, Call, Request } from './calls.ts';
import { AgentConsole } from './console.ts';
import { Wire } from './wire.ts';

/** A server that has `herald agent` beside it, as the bot sees it. */
export async function reachAgent(server: ServerOn<'agent'>, { store }: Keeping, log: Log): Promise<Reach> {
  const wire = new Wire(server.name, server.agent, 'bot', log);
  const bookmark = await Bookmark.open(store, server.key);
  const patterns = server.patterns.map(({ event, regex }) => ({ event, regex: regex.pattern() }));
  const turns = new Turns();
  let following: FeedReader | undefined;

  function reader(): FeedReader {
    if (!following) throw new Refusal('The bot is stopping or reloading.');
    return following;
  }

  const handlers: BotHandlers = {
    async brief({ names }) {
      const prefixes: [string, string][] = [];
      for (const name of names) {
        const prefix = await reader().prefixOf(name);
        if (prefix) prefixes.push([name, prefix]);
      }
      return { now: Date.now(), patterns, prefixes };
    },
    take: ({ lines }) => turns.take('', () => bookmark.offer(reader(), lines)).then(() => ({})),
  };
  const console = new AgentConsole(server.name, wire, handlers, log);

  /** Nothing if the agent does not answer. */
  const ask = async <C extends Call>(call: C, request: Request<C>): Promise<Answer<C> | undefined> =>
    wire.call(call, request).catch(() => undefined);

  const feed: Feed = {
    async catchUp() {
      if (console.hasAgent) await ask('catchUp', {});
    },
    async follow(given, signal) {
      bookmark.remind(given);
      following = given;
      await aborted(signal);
      following = undefined;
      await turns.finished();
    },
  };

  return {
    feed,
    console,
    version: async () => (await ask('about', {}))?.version,
    prefixAdvice: async () => (console.hasAgent ? (await ask('about', {}))?.prefixAdvice : undefined),
    isNewToWorld: async (uuid) => (await ask('isNewToWorld', { uuid }))?.isNew,
  };
}
