// A command from herald.yml, as a slash command.

import { accountOfMember, accountOfPlayer } from '../../src/accounts/account.ts';
import type { Requirement } from '../../src/config/actions.ts';
import type { OptionSource } from '../../src/config/routine-schema.ts';
import type { OwnCommand } from '../../src/config/routines.ts';
import { LIMITS } from '../../src/discord/post.ts';
import { Chain } from '../../src/routines/chains.ts';
import type { Subject } from '../../src/routines/errand.ts';
import type { Hindrance } from '../../src/routines/runner.ts';
import { within } from '../../src/system/waiting.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { shorten } from '../../src/text/shorten.ts';
import type { Context, Reply, SlashCommand } from './declaration.ts';
import { choice, number, type Option, text } from './options.ts';
import { readerOf } from './page-reply.ts';
import { playerOption } from './person.ts';
import { asTyped, refusalReply, timeOf } from './replies.ts';
import { withoutSecrets } from './secrets.ts';

/** A list that takes longer is answered for as far as it has got, and the rest comes as direct messages. */
const PATIENCE_MS = 10_000;
const LONGEST_TEXT = 256;
/** The game's own numbers end here. */
const LARGEST = 2 ** 31 - 1;
const MOST_FILES = 10;

type Given = Readonly<Record<string, unknown>>;

function optionOf(name: string, source: OptionSource): Option<unknown> {
  const { type, description = name, required = source.default === undefined } = source;
  const { choices = [], min = -LARGEST, max = LARGEST, whole } = source;
  return {
    player: () => playerOption(description, required),
    text: () => text({ description, required, maxLength: LONGEST_TEXT }),
    number: () => number({ description, required, min, max, whole }),
    choice: () => choice({ description, required, of: choices }),
  }[type]();
}

/** The options as values, and the player in the first player option that has one. */
async function readOptions(
  { options }: OwnCommand,
  given: Given,
  { players }: Context,
): Promise<{ values: Record<string, string | number>; named?: Subject }> {
  const values: Record<string, string | number> = {};
  let named: Subject | undefined;
  for (const [name, { type, default: standard }] of Object.entries(options)) {
    const value = String(given[name] ?? standard ?? '');
    const player = type === 'player' && value !== '' ? await players.typed(value) : undefined;
    values[name] = type === 'number' && value !== '' ? Number(value) : (player?.name ?? value);
    if (player) named ??= { account: accountOfPlayer(player), name: player.name, player };
  }
  return { values, named };
}

function checkCaller({ who }: OwnCommand, self: Subject, { discord }: Context): void {
  if (who === 'linked' && !self.player) throw new Refusal('Link your Minecraft account first, with /link.');
  if (Array.isArray(who) && !who.some((role) => self.roles?.includes(role))) {
    const names = who.map((role) => discord.office.roleName(role) ?? role);
    throw new Refusal(`This command takes one of these roles: ${names.join(', ')}.`);
  }
}

function wantOf(requirement: Requirement, { discord }: Context): string {
  if (requirement.test === 'hasTitle') return `needs the title ${requirement.id}`;
  if (requirement.test === 'titleActive') return `must wear the title ${requirement.id}`;
  if (requirement.test === 'role') return `needs the role ${discord.office.roleName(requirement.id) ?? requirement.id}`;
  return 'does not meet its requirements';
}

function excuseFor(hindrance: Hindrance, { name }: Subject, context: Context): string {
  if ('unmet' in hindrance) return asTyped(`That was not done: ${name} ${wantOf(hindrance.unmet, context)}.`);
  return Number.isFinite(hindrance.from)
    ? `That command has a cooldown. You can use it again ${timeOf(hindrance.from)}.`
    : 'You can use that command only once.';
}

/** All that a list has said, as one message. Of several pages, the last is shown. */
function merged(replies: readonly Reply[]): Reply {
  const page = replies.findLast(({ embeds }) => embeds);
  const files = replies.flatMap((reply) => (reply.embeds && reply !== page ? [] : (reply.files ?? [])));
  const content = shorten(replies.flatMap((reply) => reply.content || []).join('\n'), LIMITS.content);
  return { ...page, content: content || (page || files.length > 0 ? '' : 'Done.'), files: files.slice(-MOST_FILES) };
}

async function run(command: OwnCommand, given: Given, context: Context): Promise<Reply & { private?: boolean }> {
  const { caller, runner, discord, audit } = context;
  const self = { ...(await readerOf(context)), roles: caller.roles };
  checkCaller(command, self, context);
  const { values, named: subject = self } = await readOptions(command, given, context);

  const replies: Reply[] = [];
  let isAnswered = false;
  async function reply(said: Reply): Promise<void> {
    if (isAnswered) await discord.office.message(caller.id, said);
    else replies.push(said);
  }
  const typed = Object.entries(values).map(([name, value]) => ` ${name}:${JSON.stringify(value)}`);
  const job = {
    routine: command,
    subject,
    server: command.server,
    caller: { account: accountOfMember(caller), language: caller.language, reply },
    values: { caller: caller.name, caller_player: self.player?.name, ...values },
    chain: new Chain(),
  };
  const outcome = runner
    .run(job, () =>
      audit.record(`<@${caller.id}> used ${asTyped(withoutSecrets(`/${command.name}${typed.join('')}`))}`),
    )
    .then(
      async (hindrance) => {
        if (hindrance) await reply({ content: excuseFor(hindrance, subject, context) });
        return !hindrance;
      },
      async (error: unknown) => {
        await reply(refusalReply(`The command stopped. ${error instanceof Refusal ? error.message : 'See the log.'}`));
        return false;
      },
    );

  const isDone = await within(PATIENCE_MS, outcome);
  isAnswered = true;
  if (isDone === undefined) replies.push({ content: 'The rest is still running.' });
  return { ...merged(replies), private: command.private || isDone === false };
}

export function commandOf(command: OwnCommand): SlashCommand {
  const options = Object.entries(command.options).map(([name, source]) => [name, optionOf(name, source)]);
  return {
    description: command.description,
    options: Object.fromEntries(options),
    costly: true,
    ...(command.who === 'staff' && { staff: true }),
    ...(command.private && { private: true }),
    run: (given, context) => run(command, given, context),
  };
}
