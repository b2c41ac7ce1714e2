import { codeBlock, LIMITS } from '../../../src/discord/post.ts';
import { permitted } from '../../../src/minecraft/command-rules.ts';
import { withoutCodes } from '../../../src/minecraft/log/header.ts';
import type { GameServer } from '../../../src/minecraft/server.ts';
import { describe } from '../../../src/system/log.ts';
import { format } from '../../../src/text/format.ts';
import { parse } from '../../../src/text/parse.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import type { Run } from '../../../src/text/run.ts';
import { splitLines } from '../../../src/text/runs.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { plainText } from '../../../src/text/spell.ts';
import { warningsFor } from '../../../src/text/warnings.ts';
import { subcommand } from '../declaration.ts';
import { choice, text } from '../options.ts';
import { asTyped, warningsBlock } from '../replies.ts';
import { checkClicks } from '../rights.ts';
import { withoutSecrets } from '../secrets.ts';
import { serverOption, serversOf } from './server-option.ts';

/** Says whether anybody was there to see it. A title's second line is its subtitle. */
async function announce(
  server: GameServer,
  runs: readonly Run[],
  as: 'chat' | 'title' | 'actionbar',
): Promise<boolean> {
  if (as === 'chat') return server.tell('@a', runs);
  const [first = [], second = []] = splitLines(runs);
  const parts = as === 'title' ? { subtitle: second, title: first } : { actionbar: first };
  return server.show(
    Object.entries(parts)
      .filter(([place, line]) => place !== 'subtitle' || line.length > 0)
      .map(([place, line]) => `title @a ${place} ${format(line, 'json', { version: server.version })}`),
  );
}

export const broadcast = subcommand({
  description: 'Show formatted text to everyone in the game',
  options: {
    text: text({ description: 'The text, in any formatting; <br> starts a new line or a subtitle', required: true }),
    as: choice({ description: 'Where it is shown (default: chat)', of: ['chat', 'title', 'actionbar'] }),
    server: serverOption,
  },
  private: true,
  async run({ text: typed, as = 'chat', server }, context) {
    const runs = parse(typed);
    const most = { chat: 20, title: 2, actionbar: 1 }[as];
    if (runs.length === 0) throw new Refusal('That text shows nothing.');
    if (splitLines(runs).length > most) throw new Refusal(`That has too many lines: the limit for ${as} is ${most}.`);
    checkClicks(runs, context);
    const servers = serversOf(server, context);
    const { bytes, notes } = await context.renderer.draw(runs, { scene: as, maxBytes: context.maxBytes });

    let isSent = false;
    const outcomes = servers.map(async (each) => {
      const sent = each.console.hasReplies ? 'sent.' : 'sent to its panel, which cannot tell whether it was shown.';
      const outcome = await announce(each, runs, as).then(
        (isSeen) => {
          isSent = true;
          return isSeen ? sent : 'nobody is online to see it.';
        },
        (error: unknown) => `not sent. ${describe(error)}`,
      );
      return asTyped(`${each.config.name}: ${outcome}`);
    });
    const lines = [...(await Promise.all(outcomes)), ...notes.map(asTyped)];
    context.audit.record(
      `<@${context.caller.id}> ${isSent ? 'broadcast' : 'tried to broadcast'} as ${as}: ${asTyped(shorten(plainText(runs).replaceAll('\n', ' '), 500))}`,
    );
    return {
      content: `${shorten(lines.join('\n'), 1000)}\n${warningsBlock(warningsFor(typed))}`,
      files: [{ name: 'broadcast.png', bytes, alt: plainText(runs) }],
    };
  },
});

export const run = subcommand({
  description: "Run a command on a server's console",
  options: { command: text({ description: 'The command', required: true }), server: serverOption },
  private: true,
  runs: true,
  async run({ command: typed, server: name }, context) {
    const [server, ...others] = serversOf(name, context);
    if (others.length > 0)
      throw new Refusal(`Say which server: ${[server, ...others].map(({ config }) => config.name).join(', ')}.`);
    const record = (verb: string): void =>
      context.audit.record(
        `<@${context.caller.id}> ${verb} on ${asTyped(`${server.config.name}: ${JSON.stringify(withoutSecrets(typed))}`)}`,
      );

    let command: string;
    try {
      command = permitted(typed, context.config().run);
    } catch (error) {
      record('was refused a command');
      throw error;
    }
    const output = await server.console.send(command).catch((error: unknown) => {
      record('tried a command, and got no answer,');
      throw error;
    });
    record('ran a command');
    if (output === undefined)
      return { content: "It was sent. Without RCON the server's reply shows only in the panel's console." };
    const reply = withoutCodes(output).trim();
    if (reply === '') return { content: 'It ran, and the server said nothing.' };
    if (codeBlock(reply).length <= LIMITS.content) return { content: codeBlock(reply) };
    return {
      content: 'The reply is too long for a message, so here it is as a file.',
      files: [{ name: 'reply.txt', bytes: Buffer.from(reply) }],
    };
  },
});
