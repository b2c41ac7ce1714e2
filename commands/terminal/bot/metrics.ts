import type { Vitals } from './vitals.ts';

type Sample = [labels: Record<string, string>, value: number | boolean];

const one = (value: number | boolean | undefined): Sample[] => (value === undefined ? [] : [[{}, value]]);

const byServer = ({ servers }: Vitals, field: Exclude<keyof Vitals['servers'][number], 'name'>): Sample[] =>
  servers.map((server) => [{ server: server.name }, server[field]]);

const byOutbox = ({ servers, channels }: Vitals, field: 'waiting' | 'taken'): Sample[] => [
  ...channels.map((channel): Sample => [{ to: 'discord', name: channel.id }, channel[field]]),
  ...servers.map((server): Sample => [{ to: 'game', name: server.name }, server[field]]),
];

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** A name that ends in `_total` is a counter. */
const METRICS: Record<string, [help: string, samples: (vitals: Vitals) => Sample[]]> = {
  herald_store_up: ['Whether the database takes writes.', (vitals) => one(vitals.isStoreWorking)],
  herald_discord_up: ['Whether the gateway is connected.', (vitals) => one(vitals.isDiscordConnected)],
  herald_discord_ping_seconds: ["The gateway's round trip.", ({ pingMs }) => one(pingMs && pingMs / 1000)],
  herald_server_up: ["Whether the server's console is connected.", (vitals) => byServer(vitals, 'isConnected')],
  herald_players_online: ['Players online, less the hidden ones.', (vitals) => byServer(vitals, 'players')],
  herald_outbox_messages: ['Messages that wait to be delivered.', (vitals) => byOutbox(vitals, 'waiting')],
  herald_messages_total: ['Messages taken in for delivery.', (vitals) => byOutbox(vitals, 'taken')],
  herald_warnings_total: ['Warnings logged since the start.', (vitals) => one(vitals.warnings)],
  process_start_time_seconds: ['When the process started, in Unix time.', () => one(performance.timeOrigin / 1000)],
  process_cpu_seconds_total: ['User and system CPU time.', () => one(cpuSeconds())],
  process_resident_memory_bytes: ['Resident memory.', () => one(process.memoryUsage.rss())],
};

function lineOf(name: string, [labels, value]: Sample): string {
  const pairs = Object.entries(labels).map(([label, text]) => `${label}=${JSON.stringify(text)}`);
  return `${name}${pairs.length > 0 ? `{${pairs.join(',')}}` : ''} ${Number(value)}\n`;
}

/** In Prometheus's text format. */
export function metricsOf(vitals: Vitals): string {
  return Object.entries(METRICS)
    .flatMap(([name, [help, samples]]) => [
      `# HELP ${name} ${help}\n# TYPE ${name} ${name.endsWith('_total') ? 'counter' : 'gauge'}\n`,
      ...samples(vitals).map((sample) => lineOf(name, sample)),
    ])
    .join('');
}
