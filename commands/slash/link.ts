import { accountOfMember, accountOfPlayer, idIn } from '../../src/accounts/account.ts';
import { targetOf } from '../../src/minecraft/selectors.ts';
import { isHidden } from '../../src/relay/hide.ts';
import { inertLine } from '../../src/relay/to-game/words.ts';
import { NAMED_COLORS } from '../../src/text/colors.ts';
import { didYouMean } from '../../src/text/hint.ts';
import { Refusal } from '../../src/text/refusal.ts';
import type { Run } from '../../src/text/run.ts';
import { type Context, type Reply, subcommand } from './declaration.ts';
import { text } from './options.ts';
import { nameOf, playerOption } from './person.ts';
import { asTyped } from './replies.ts';

const { gray, gold } = NAMED_COLORS;

function whisperOf(asker: string, code: string): Run[] {
  return [
    {
      text: `${inertLine(asker)} on Discord wants to link with you. If that is you, use /link there with the code `,
      color: gray,
    },
    {
      text: code,
      color: gold,
      click: { action: 'copy_to_clipboard', value: code },
      hover: { action: 'show_text', runs: [{ text: 'Click to copy' }] },
    },
    { text: '. If not, tell it to nobody.', color: gray },
  ];
}

async function ask(typed: string, { players, servers, links, codes, caller, config, online }: Context): Promise<Reply> {
  const { name, uuid } = await players.typed(typed);
  const server = servers().find((each) => each.playerNamed(name));
  // A hidden player gets the same answer as an absent one, or this would tell that they are there.
  if (!server || uuid === undefined || isHidden({ name, uuid }, config())) {
    const names = online().flatMap((each) => each.players.map((player) => player.name));
    throw new Refusal(
      `${typed.trim()} is not online. Join the game, and then ask again.${didYouMean(
        typed,
        names.filter((each) => each !== name),
        3,
      )}`,
    );
  }
  await links.checkFree(accountOfMember(caller), accountOfPlayer({ name, uuid }));
  await codes.ask(accountOfMember(caller), { name, uuid }, async (code) => {
    if (!(await server.tell(targetOf(name), whisperOf(caller.name, code))))
      throw new Refusal(`${name} has just left the game.`);
  });
  const news = server.console.hasReplies
    ? `${asTyped(name)} has a six-digit code in their chat.`
    : `A six-digit code was sent to ${asTyped(name)} in the game, though this server cannot tell whether it arrived.`;
  return { content: `${news} Finish with /link code: within 10 minutes.` };
}

export const link = subcommand({
  description: 'Link your Minecraft account: first give your name, and then the code that you get in the game',
  options: {
    player: playerOption('Your name in the game; you must be online'),
    code: text({ description: 'The six digits that were whispered to you' }),
  },
  private: true,
  async run({ player, code }, context) {
    const { store, codes, links, caller, audit } = context;
    const member = accountOfMember(caller);
    if (code !== undefined) {
      const proven = await store.wholly(async () => {
        const owner = await codes.redeem(member, code);
        await links.link(member, accountOfPlayer(owner));
        return owner;
      });
      audit.record(`<@${caller.id}> linked with ${asTyped(proven.name)}.`);
      return {
        content: `You are linked with ${asTyped(proven.name)}. You have the titles of both, and wear the same one here and in the game.`,
      };
    }
    if (player !== undefined) return ask(player, context);
    const [, partner] = await links.personOf(member);
    return {
      content: partner
        ? `You are linked with ${await nameOf(partner, context)}.`
        : 'You are not linked. Join the game, and use /link player: with your name there.',
    };
  },
});

export const unlink = subcommand({
  description: 'Unlink your Minecraft account; each keeps the titles that it was given',
  private: true,
  async run(_, context) {
    const accounts = await context.links.unlink(accountOfMember(context.caller));
    if (!accounts) throw new Refusal('You are not linked.');
    const name = await nameOf(`minecraft:${idIn(accounts, 'minecraft')}`, context);
    context.audit.record(`<@${context.caller.id}> unlinked from ${name}.`);
    return { content: `You are no longer linked with ${name}. Each account keeps the titles that it was given.` };
  },
});
