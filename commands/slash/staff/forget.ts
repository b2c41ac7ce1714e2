import { accountOfPlayer, idIn } from '../../../src/accounts/account.ts';
import { forgetOutfits } from '../../../src/titles/game/dresser.ts';
import { subcommand } from '../declaration.ts';
import { personOf, personOptions, unseenNote } from '../person.ts';
import { forgetDrafts } from '../preview/drafts.ts';
import { asTyped } from '../replies.ts';

export const forget = subcommand({
  description: 'Delete for good all that is stored about somebody: titles, history, link and mute',
  options: personOptions,
  private: true,
  async run(who, context) {
    const { store, titles, drops, requests, codes, gate, runner, links, players, servers, audit, caller } = context;
    const person = await personOf(who, context);
    const { player } = person;
    const note = await unseenNote(person, context);
    const linked = await links.personOf(person.account);
    const accounts = player ? [...linked, accountOfPlayer({ name: player.name })] : linked;

    await forgetDrafts(store, [idIn(accounts, 'discord'), player?.uuid, player?.name]);
    for (const keeper of [titles, drops, requests, codes, gate, runner.memory]) await keeper.forget(accounts);
    if (player) {
      titles.emit('forgotten', player);
      await forgetOutfits(store, player, servers());
    }
    // Last, since they are how the person is found if this has to be done again.
    for (const keeper of [links, players]) await keeper.forget(accounts);

    audit.record(`<@${caller.id}> had Herald forget somebody.`);
    const whom = `${person.name}${linked.length > 1 ? ' and their linked account' : ''}`;
    return { content: asTyped(`Herald has forgotten ${whom}. Earlier backups still hold what it knew.${note}`) };
  },
});
