import { z } from 'zod';
import { Misplaced, type Path } from '../template/scope.ts';
import { type Template, Templates } from '../template/template.ts';
import { discordId } from './format-schema.ts';

export const WAYS_TO_SHOW = ['team', 'luckperms', 'command', 'none'] as const;

const commands = z.union([z.string().transform((one) => [one]), z.array(z.string())]);

/** These can be set for all servers, and again for each. */
export const showingSchema = z
  .strictObject({
    show: z.enum(WAYS_TO_SHOW).describe('How the game shows the worn title. Default: team.'),
    priority: z
      .int()
      .describe("luckperms: the priority of Herald's prefix, and the only one that it touches. Default: 100."),
    set: commands.describe('command: what puts a title on, like \'tags set %player_name% "%title_legacy%"\'.'),
    clear: commands.describe('command: what takes it off.'),
    trigger: z.boolean().describe('Whether players can choose their title with /trigger title. Default: true.'),
  })
  .partial();

export const titlesSchema = showingSchema.extend({
  'review-channel': discordId
    .optional()
    .describe('Where staff decide on /title request. Without it, requests are off.'),
});

export interface Showing {
  readonly show: (typeof WAYS_TO_SHOW)[number];
  readonly priority: number;
  readonly set: readonly Template<string>[];
  readonly clear: readonly Template<string>[];
  readonly trigger: boolean;
}

type Source = z.output<typeof showingSchema>;

/** A server's own keys over those for all servers. `path` leads to its own. */
export function showingOf(shared: Source, own: Source, path: Path): Showing {
  const { show = 'team', priority = 100, trigger = true } = { ...shared, ...own };
  const pathOf = (key: keyof Source): Path => [...(own[key] === undefined ? ['titles'] : path), key];
  const compile = (key: 'set' | 'clear'): Template<string>[] =>
    (own[key] ?? shared[key] ?? []).map((always) =>
      new Templates('title-command').text({ always: always.replace(/^\//, '') }, pathOf(key)),
    );
  const [set, clear] = [compile('set'), compile('clear')];
  if (show === 'command' && (set.length === 0 || clear.length === 0))
    throw new Misplaced(pathOf('show'), 'show: command needs a set and a clear command beside it.');
  return { show, priority, set, clear, trigger };
}

/**
 * A server's own keys, for one that gives no replies. Without them Herald cannot see whose team a player is in, or read
 * a trigger's score. What is set for all servers gives way; what is set for this one is refused.
 */
export function withoutReplies(shared: Source, own: Source, server: Path): Source {
  const key = own.show === 'team' ? 'show' : own.trigger && 'trigger';
  if (key)
    throw new Misplaced(
      [...server, 'titles', key],
      `${key}: ${own[key]} needs the server's replies. Add rcon beside panel.`,
    );
  const { show = 'team' } = { ...shared, ...own };
  return { ...own, trigger: false, ...(show === 'team' && { show: 'none' }) };
}
