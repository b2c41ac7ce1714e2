import type { Discord } from '../../../src/discord/discord.ts';
import type { Relay } from '../../../src/relay/relay.ts';
import type { Tenancy } from '../../../src/store/tenancy.ts';
import { within } from '../../../src/system/waiting.ts';

const PROBE_MS = 1000;

/** How the bot is, at one moment. */
export interface Vitals {
  readonly isStoreWorking: boolean;
  readonly isDiscordConnected: boolean;
  readonly pingMs: number | undefined;
  readonly warnings: number;
  readonly servers: readonly { name: string; isConnected: boolean; players: number; waiting: number; taken: number }[];
  readonly channels: readonly { id: string; waiting: number; taken: number }[];
}

export async function vitalsOf(
  tenancy: Tenancy,
  relay: Relay,
  discord: Discord | undefined,
  warnings: number,
): Promise<Vitals> {
  const isStoreWorking = (await within(PROBE_MS, tenancy.probe())) === true;
  const [waiting, taken] = [relay.backlog(), relay.backlog('total')];
  const online = new Map(relay.online().map(({ server, players }) => [server, players.length]));
  return {
    isStoreWorking,
    isDiscordConnected: discord?.isConnected ?? false,
    pingMs: discord?.pingMs,
    warnings,
    channels: [...waiting.channels].map(([id, size]) => ({ id, waiting: size, taken: taken.channels.get(id) ?? 0 })),
    servers: relay.servers.map(({ config: { name }, console: { isConnected } }) => ({
      name,
      isConnected,
      players: online.get(name) ?? 0,
      waiting: waiting.servers.get(name) ?? 0,
      taken: taken.servers.get(name) ?? 0,
    })),
  };
}
