import { accountOfMember, accountOfPlayer } from '../../../src/accounts/account.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { subcommand } from '../declaration.ts';
import { duration, member, text } from '../options.ts';
import { nameOf, personOf, personOptions, playerOption, unseenNote } from '../person.ts';
import { asTyped, timeOf } from '../replies.ts';
import { done } from './done.ts';

export const mute = subcommand({
  description: "Keep somebody's messages out of the relay, on both sides if they are linked",
  options: {
    ...personOptions,
    duration: duration({ description: 'For how long, like 10m or 2d (default: until unmuted)' }),
    reason: text({ description: 'Why, for the audit', maxLength: 200 }),
  },
  private: true,
  async run({ duration: until, reason, ...who }, context) {
    const person = await personOf(who, context);
    await context.gate.mute(person.account, until);
    const deed = `muted ${await nameOf(person.account, context)} in the relay${until ? ` until ${timeOf(until, 'f')}` : ''}${reason ? ` (${asTyped(reason)})` : ''}`;
    return done(deed, context, asTyped(await unseenNote(person, context)));
  },
});

export const unmute = subcommand({
  description: "Relay somebody's messages again",
  options: personOptions,
  private: true,
  async run(who, context) {
    const person = await personOf(who, context);
    if (!(await context.gate.isMuted(person.account)))
      throw new Refusal(`${person.name} is not muted.${await unseenNote(person, context)}`);
    await context.gate.unmute(person.account);
    return done(`unmuted ${await nameOf(person.account, context)}`, context);
  },
});

export const link = subcommand({
  description: 'Link a member with a player, without a code',
  options: {
    user: member({ description: 'The member', required: true }),
    player: playerOption('The player, who must have joined before', true),
  },
  private: true,
  async run(values, context) {
    const player = await context.players.typed(values.player);
    if (!player.uuid)
      throw new Refusal(
        `${player.name} must join the game before they can be linked.${await unseenNote({ player }, context)}`,
      );
    await context.links.link(accountOfMember(values.user), accountOfPlayer(player));
    return done(`linked <@${values.user.id}> with ${asTyped(player.name)}`, context);
  },
});

export const unlink = subcommand({
  description: 'Unlink a member or a player',
  options: personOptions,
  private: true,
  async run(who, context) {
    const person = await personOf(who, context);
    const accounts = await context.links.unlink(person.account);
    if (!accounts) throw new Refusal(`${person.name} is not linked.${await unseenNote(person, context)}`);
    return done(
      `unlinked ${(await Promise.all(accounts.map((account) => nameOf(account, context)))).join(' from ')}`,
      context,
    );
  },
});
