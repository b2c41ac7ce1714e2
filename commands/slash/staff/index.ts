import { StoreFailure } from '../../../src/store/failure.ts';
import { counted } from '../../../src/text/counted.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { type Context, type SlashCommand, subcommand } from '../declaration.ts';
import { asTyped, listReply, timeOf } from '../replies.ts';
import { broadcast, run } from './console.ts';
import { done } from './done.ts';
import { forget } from './forget.ts';
import { image } from './image.ts';
import { page } from './page.ts';
import { link, mute, unlink, unmute } from './people.ts';
import { script } from './script.ts';

/** The status is wanted most when something is broken, so a store that is down is part of it. */
async function relayState({ gate, isStoreWorking }: Pick<Context, 'gate' | 'isStoreWorking'>): Promise<string> {
  const isPaused = await gate
    .isPaused()
    .catch((error: unknown) => error instanceof StoreFailure || Promise.reject(error));
  if (!isStoreWorking()) return '**waiting for its database**';
  return isPaused ? '**paused**' : 'running';
}

const status = subcommand({
  description: 'See the connections, what waits to be relayed, and the last errors',
  private: true,
  async run(_, { discord, servers, online, backlog, warnings, gate, isStoreWorking }) {
    const [state, waiting] = [await relayState({ gate, isStoreWorking }), backlog()];
    const lines = [
      `**Discord**: connected${discord.pingMs === undefined ? '' : `, ${discord.pingMs} ms`}`,
      ...servers().map(({ config: { name }, console, version }) => {
        const count = online().find(({ server }) => server === name)?.players.length ?? 0;
        const about = [
          `${console.way} ${console.isConnected ? 'connected' : 'not connected'}`,
          version === 'any' ? 'version unknown' : version,
          `${counted(count, 'player')} online`,
        ];
        return `**${asTyped(name)}**: ${asTyped(about.join(', '))}, ${waiting.servers.get(name) ?? 0} in the outbox`;
      }),
      ...Array.from(waiting.channels, ([id, size]) => `<#${id}>: ${size} in the outbox`),
      warnings().length > 0 ? '**Last errors**' : 'No errors since the start.',
      ...warnings().map(({ at, message }) => `${timeOf(at)} ${asTyped(shorten(message.split('\n')[0] ?? '', 250))}`),
    ];
    return listReply(`The relay is ${state}.`, lines, 'status.txt');
  },
});

const reload = subcommand({
  description: 'Read herald.yml, the pages and the translations again',
  private: true,
  async run(_, context) {
    await context.reload().catch((error: unknown) => {
      throw error instanceof Refusal ? new Refusal(`The config from before stays in force. ${error.message}`) : error;
    });
    const { content = '' } = done('reloaded the config', context);
    return listReply(content, context.problems().map(asTyped), 'problems.txt');
  },
});

const pause = subcommand({
  description: 'Stop relaying in both directions',
  private: true,
  async run(_, context) {
    if (await context.gate.isPaused()) throw new Refusal('The relay is paused already.');
    await context.gate.setPaused(true);
    return done('paused the relay', context, ' What is said until /staff resume is not relayed, then or later.');
  },
});

const resume = subcommand({
  description: 'Relay again after a pause',
  private: true,
  async run(_, context) {
    if (!(await context.gate.isPaused())) throw new Refusal('The relay is not paused.');
    await context.gate.setPaused(false);
    return done('resumed the relay', context);
  },
});

export const staff: SlashCommand = {
  description: 'Look after the relay and the servers',
  staff: true,
  subcommands: {
    status,
    reload,
    broadcast,
    mute,
    unmute,
    pause,
    resume,
    link,
    unlink,
    forget,
    run,
    image,
    script,
    page,
  },
};
