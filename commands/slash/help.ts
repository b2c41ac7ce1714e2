import { ApplicationCommandOptionType as Type } from 'discord.js';
import { LIMITS } from '../../src/discord/post.ts';
import { didYouMean } from '../../src/text/hint.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { shorten } from '../../src/text/shorten.ts';
import { buttons, pageButtons, pageOf } from './components.ts';
import {
  type Action,
  type Context,
  customId,
  leavesOf,
  type Reply,
  type Subcommand,
  subcommand,
} from './declaration.ts';
import { namesLike, type Option, text } from './options.ts';
import { asTyped } from './replies.ts';

export const NOTATION = '`[required]` `(optional)` `<something to fill in>` `one/or/another` `<#>` is a number';
const MOST_SPELT_OUT = 6;

const VALUES: Partial<Record<Type, string>> = {
  [Type.Integer]: '<#>',
  [Type.Number]: '<#.#>',
  [Type.Boolean]: 'true/false',
  [Type.User]: '<member>',
  [Type.Role]: '<role>',
  [Type.Mentionable]: '<member>/<role>',
  [Type.Attachment]: '<file>',
};

/** In Denizen's notation. An option whose description says `(default: x)` of one of its choices has that in braces. */
function syntaxOf(name: string, { json: { type, required, choices, description } }: Option<unknown>): string {
  const standard = /default: ([\w-]+)/i.exec(description)?.[1];
  const spelt =
    choices &&
    choices.length <= MOST_SPELT_OUT &&
    choices.map(({ value }) => (value === standard ? `{${value}}` : value)).join('/');
  const pair = `${name}:${spelt || VALUES[type] || `<${name}>`}`;
  return required ? `[${pair}]` : `(${pair})`;
}

export function usageOf(path: string, { options = {} }: Subcommand): string {
  const inOrder = Object.entries(options).sort(([, a], [, b]) => Number(b.json.required) - Number(a.json.required));
  return `\`${[path, ...inOrder.map(([name, option]) => syntaxOf(name, option))].join(' ')}\``;
}

function usableBy({ commands, caller }: Context): [string, Subcommand][] {
  return Object.entries(commands)
    .flatMap(([name, command]) => (command.staff && !caller.isStaff ? [] : leavesOf(`/${name}`, command)))
    .filter(([, { runs }]) => !runs || caller.mayRun);
}

/** Each page is one message: two embeds' worth of entries. */
function overview(wanted: number, context: Context): Reply {
  const parts = [''];
  for (const [path, each] of usableBy(context)) {
    const entry = `${usageOf(path, each)}\n${each.description}\n\n`;
    if (`${parts.at(-1)}${entry}`.length > LIMITS.embedText / 2) parts.push(entry);
    else parts.push(parts.pop() + entry);
  }
  const paging = pageOf(parts, wanted, 2);
  return {
    content: NOTATION,
    embeds: paging.shown.map((description) => ({ description })),
    components: buttons(...pageButtons(paging, (page) => customId(turn, String(page)))),
  };
}

const turn: Action = {
  name: 'help-page',
  run: async ({ state }, context) => ({ ...overview(Number(state), context), replaces: true }),
};

export const help = subcommand({
  description: 'List the commands that you can use',
  options: {
    command: text({
      description: 'One command, with all about its options',
      suggest: async (typed, context) =>
        namesLike(
          typed,
          usableBy(context).map(([path]) => path),
        ),
    }),
  },
  private: true,
  actions: [turn],
  async run({ command }, context) {
    if (command === undefined) return overview(0, context);
    const [usable, wanted] = [usableBy(context), `/${command.trim().toLowerCase().replace(/^\//, '')}`];
    const found = usable.filter(([path]) => `${path} `.startsWith(`${wanted} `));
    if (found.length === 0)
      throw new Refusal(
        `You have no command ${wanted}.${didYouMean(
          wanted,
          usable.map(([path]) => path),
          3,
        )}`,
      );
    const details = ({ options = {} }: Subcommand): string[] =>
      found.length > 1
        ? []
        : Object.entries(options).map(([name, { json }]) => `- \`${name}\` ${asTyped(json.description)}`);
    const description = found
      .map(([path, each]) => [usageOf(path, each), each.description, ...details(each)].join('\n'))
      .join('\n\n');
    return { content: NOTATION, embeds: [{ description: shorten(description, LIMITS.description) }] };
  },
});
