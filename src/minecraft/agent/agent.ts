import { z } from 'zod';
import type { ServerOn } from '../../config/config.ts';
import type { Agent } from '../../config/remote.ts';
import type { Store } from '../../store/store.ts';
import { type Log, Trouble } from '../../system/log.ts';
import { reachFolder } from '../folder.ts';
import { withoutCodes } from '../log/header.ts';
import type { Keeping } from '../reach.ts';
import { listedIn, ROLL_CALLS } from '../roll-call.ts';
import type { AgentHandlers } from './calls.ts';
import { Doorman } from './doorman.ts';
import { Forwarder } from './forwarder.ts';
import { Sieve } from './sieve.ts';
import { Wire } from './wire.ts';

/** Since when the agent has been reading this folder's log and no other. */
async function epochOf(dir: string, store: Store): Promise<number> {
  const epochs = store.table({ name: 'epoch', format: 1, schema: z.object({ dir: z.string(), since: z.number() }) });
  return (await epochs.update('log', (last) => (last?.dir === dir ? last : { dir, since: Date.now() }))).since;
}

/** Stands beside a server until the signal: gives the bot its public lines, and runs the bot's commands over RCON. */
export async function runAgent(
  server: ServerOn<'folder'>,
  agent: Agent,
  keeping: Keeping,
  log: Log,
  signal: AbortSignal,
): Promise<void> {
  // What is left unsent at a stop is sent after the next start, and is no trouble.
  const quiet: Log = { info: log.info, warn: (message) => void (signal.aborted || log.warn(message)) };
  const epoch = await epochOf(server.dir, keeping.store);
  const { feed, console, ...folder } = await reachFolder(server, keeping, quiet);
  const wire = new Wire(server.name, agent, 'agent', log);
  const outage = new Trouble(log);
  wire.on('down', (why) => outage.report(why)).on('up', () => outage.over('Redis answers again.'));
  const sieve = new Sieve();
  const doorman = new Doorman(console);

  let [connections, isGone] = [0, false];
  console.on('connected', () => {
    [connections, isGone] = [connections + 1, false];
  });
  console.on('gone', () => {
    isGone = true;
  });

  const handlers: AgentHandlers = {
    status: async () => ({
      connections,
      console: console.isConnected ? 'connected' : isGone ? 'gone' : 'away',
      trouble: console.complaint,
      session: doorman.session,
      now: Date.now(),
    }),
    async command(request, id) {
      const { roster } = sieve.reader;
      const askedAt = roster.moment;
      const reply = await doorman.admit(request, id);
      const listed = ROLL_CALLS.some((call) => call === request.command) && listedIn(withoutCodes(reply ?? ''));
      if (listed) roster.check(listed, askedAt);
      return { reply };
    },
    catchUp: () => feed.catchUp().then(() => ({})),
    about: async () => ({
      version: sieve.reader.version ?? (await folder.version()),
      prefixAdvice: await folder.prefixAdvice(),
    }),
    isNewToWorld: async ({ uuid }) => ({ isNew: await folder.isNewToWorld(uuid) }),
  };

  const following = feed.follow(new Forwarder(sieve, wire, epoch), signal);
  log.info(`Ready as the agent of ${server.name}, through Redis at ${new URL(agent.redis).host}.`);
  await Promise.all([following, console.keepConnected(signal), wire.listen(handlers, signal)]);
}
