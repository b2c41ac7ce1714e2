import { type Account, accountOfPlayer, type Player } from '../../accounts/account.ts';
import type { Links } from '../../accounts/links.ts';
import { showsItem } from '../../minecraft/carried.ts';
import { targetOf } from '../../minecraft/selectors.ts';
import { Trigger } from '../../minecraft/trigger.ts';
import type { Watch } from '../../minecraft/watcher.ts';
import { StoreFailure } from '../../store/failure.ts';
import { FollowUps } from '../../store/follow-ups.ts';
import type { Run } from '../../text/run.ts';
import { earnByDeed } from '../earning.ts';
import type { Held } from '../ledger.ts';
import { lookOf, type Title } from '../title.ts';
import { Dresser, type Wardrobe } from './dresser.ts';
import { earnByShowing } from './showing.ts';
import { FIRST_TITLE, menuOf, NOT_NOW, OBJECTIVE, TAKE_OFF, unlocked, wearsNow } from './trigger-menu.ts';

/** Titles on a server: shown before names, chosen with `/trigger title`, and earned by what players do. */
export function watchTitles(wardrobe: Wardrobe & { readonly links: Links }): Watch {
  const { titles, players, links, log } = wardrobe;

  return (server, signal) => {
    const translate = wardrobe.translateOn?.(server.config.name);
    const dresser = new Dresser(server, wardrobe);
    const followUps = new FollowUps(wardrobe);
    const whisper = ({ name }: Player, runs: readonly Run[]): Promise<boolean> => server.tell(targetOf(name), runs);

    async function wear(account: Account, title: Title | undefined): Promise<Held | undefined> {
      await titles.wear(account, () => title);
      return (await titles.of(account, translate)).worn;
    }

    async function choose(name: string, value: number): Promise<void> {
      const player = await players.identified(server.players.find((each) => each.name === name) ?? { name });
      const account = accountOfPlayer(player);
      const collection = await titles.of(account, translate);
      const chosen = collection.held.find(({ title }) => title.serial === value - FIRST_TITLE)?.title;
      if (chosen || value === TAKE_OFF) await whisper(player, wearsNow(await wear(account, chosen)));
      else await whisper(player, menuOf(collection, value < TAKE_OFF ? value : 1, translate));
    }
    const answer = (name: string, value: number): Promise<unknown> =>
      choose(name, value).catch((error: unknown) =>
        error instanceof StoreFailure ? whisper({ name }, NOT_NOW) : Promise.reject(error),
      );
    const trigger = server.config.titles.trigger ? new Trigger(server, OBJECTIVE, answer) : undefined;
    void trigger?.run(log, signal);

    async function congratulate(accounts: readonly Account[], held: Held): Promise<void> {
      const player = await players.among(accounts);
      const isHere = server.console.isConnected && server.players.some(({ name }) => name === player?.name);
      if (player && isHere)
        await whisper(
          player,
          unlocked({ ...held, ...lookOf(held.title, held.grant.tier, translate) }, trigger !== undefined),
        );
    }

    const refresh = (accounts: readonly Account[]): void => dresser.refresh(accounts);
    const review = (name: string): void => dresser.review(name);
    const inspect = (): void => dresser.inspect(false);
    const granted = (accounts: readonly Account[], held: Held): void =>
      followUps.add(`tell ${accounts[0]} of a new title`, () => congratulate(accounts, held));
    server.on('ready', () => dresser.inspect(true));
    titles.on('revised', inspect).on('granted', granted).on('forgotten', review).ledger.on('changed', refresh);
    links.on('linked', refresh).on('unlinked', refresh);
    players.on('vacated', review);
    signal.addEventListener('abort', () => {
      titles.off('revised', inspect).off('granted', granted).off('forgotten', review).ledger.off('changed', refresh);
      links.off('linked', refresh).off('unlinked', refresh);
      players.off('vacated', review);
    });

    return {
      prefixOf: (name) => dresser.prefixOf(name),
      async saw(deed) {
        await earnByDeed(titles, deed);
        // Chat does not wait for the server to say what is held.
        if (deed.type === 'chat' && showsItem(deed.text ?? ''))
          followUps.add(`check the item of ${deed.player.name}`, () => earnByShowing(titles, deed, server));
        if (deed.type !== 'join') return;
        review(deed.player.name);
        trigger?.greet(deed.player.name);
      },
    };
  };
}
