import { LIMITS } from '../../src/discord/post.ts';
import type { Online } from '../../src/relay/online.ts';
import { counted } from '../../src/text/counted.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { subcommand } from './declaration.ts';
import { asTyped, NO_SERVER } from './replies.ts';

function describe({ server, isRunning, players }: Online, room: number): string {
  const heading = `**${asTyped(server)}**`;
  if (!isRunning) return `${heading} is offline.`;
  if (players.length === 0) return `${heading}: nobody is online.`;
  const names = players.map(({ name }) => asTyped(name));
  const start = `${heading}: ${counted(names.length, 'player')} online\n`;
  let length = start.length + ' and 10000 more'.length;
  const shown = names.filter((name) => {
    length += name.length + 2;
    return length < room;
  });
  return start + shown.join(', ') + (shown.length < names.length ? ` and ${names.length - shown.length} more` : '');
}

export const players = subcommand({
  description: 'Who is online',
  async run(_, { online }) {
    const servers = online();
    if (servers.length === 0) throw new Refusal(NO_SERVER);
    return { content: servers.map((server) => describe(server, LIMITS.content / servers.length - 2)).join('\n\n') };
  },
});
