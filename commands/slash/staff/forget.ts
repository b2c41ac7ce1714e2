import { accountOfPlayer, accountSchema, idIn } from '../../../src/accounts/account.ts';
import { forgetOutfits } from '../../../src/titles/game/dresser.ts';
import { cancel, yesOrCancel } from '../asking.ts';
import { type Action, customId, subcommand } from '../declaration.ts';
import { personOf, personOptions, unseenNote } from '../person.ts';
import { forgetDrafts } from '../preview/drafts.ts';
import { asTyped } from '../replies.ts';

const confirm: Action = {
  name: 'staff-forget',
  async run({ state }, context) {
    const { store, titles, drops, requests, codes, gate, runner, links, players, servers, audit, caller } = context;
    const linked = await links.personOf(accountSchema.parse(state));
    const player = await players.lastSeen(linked);
    const accounts = player ? [...linked, accountOfPlayer({ name: player.name })] : linked;

    await forgetDrafts(store, [idIn(accounts, 'discord'), player?.uuid, player?.name]);
    for (const keeper of [titles, drops, requests, codes, gate, runner.memory]) await keeper.forget(accounts);
    if (player) {
      titles.emit('forgotten', player.name);
      await forgetOutfits(store, player, servers());
    }
    // Last, since they are how the person is found if this has to be done again.
    for (const keeper of [links, players]) await keeper.forget(accounts);

    audit.record(`<@${caller.id}> had Herald forget somebody.`);
    return { content: 'Herald has forgotten them. Earlier backups still hold what it knew.', replaces: true };
  },
};

export const forget = subcommand({
  description: 'Delete for good all that is stored about somebody, after asking',
  options: personOptions,
  private: true,
  actions: [confirm, cancel],
  async run(who, context) {
    const person = await personOf(who, context);
    const isLinked = (await context.links.personOf(person.account)).length > 1;
    const whom = `${person.name}${isLinked ? ' and their linked account' : ''}`;
    const note = await unseenNote(person, context);
    return {
      content: asTyped(`Forget ${whom}? Their titles, history, link and mute go for good.${note}`),
      components: yesOrCancel('Forget', customId(confirm, person.account), 'Danger'),
    };
  },
});
