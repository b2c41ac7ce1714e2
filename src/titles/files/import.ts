import { setImmediate as breathe } from 'node:timers/promises';
import { type Account, accountOfPlayer } from '../../accounts/account.ts';
import type { Players } from '../../accounts/players.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Change } from '../history.ts';
import type { Why } from '../holding.ts';
import type { Titles } from '../titles.ts';
import { revert } from '../undo.ts';
import type { Shipment } from './read.ts';

/** Adds and updates titles and grants, and takes none away. If any part fails, none is kept. */
export function importShipment(
  titles: Titles,
  players: Players,
  { drafts, players: files }: Pick<Shipment, 'drafts' | 'players'>,
  why: Why,
): Promise<Pick<Change, 'titles' | 'grants'>> {
  const { catalogue, ledger, history } = titles;
  return titles.inTurn(async () => {
    const revisions = catalogue.revisionsFor(drafts);
    const serials = new Map(
      [...catalogue.all, ...revisions.flatMap(({ after }) => after ?? [])].map(({ id, serial }) => [id, serial]),
    );
    const wanted: { account: Account; serial: number; at: number; isActive: boolean }[] = [];
    for (const { name, unlocked, active } of files) {
      const account = accountOfPlayer(await players.typed(name));
      for (const { id, at = Date.now() } of unlocked) {
        const serial = serials.get(id);
        if (serial === undefined)
          throw new Refusal(
            `${name} has the title ${id}, which is not in the catalogue. Import titles.json first, or both in one zip.`,
          );
        wanted.push({ account, serial, at, isActive: id === active });
      }
    }

    const made: Pick<Change, 'titles' | 'grants'> = { titles: revisions, grants: [] };
    if (revisions.length > 0) await catalogue.apply(revisions);
    try {
      for (const { account, serial, at, isActive } of wanted) {
        if ((await ledger.holdingOf(account)).grants.some((grant) => grant.serial === serial)) continue;
        const after = { ...why, serial, at };
        made.grants.push({ account, after });
        await ledger.put(account, serial, after, isActive && (await ledger.of(account)).worn === undefined);
        // SQLite answers without ever letting anything else run.
        await breathe();
      }
      if (made.titles.length + made.grants.length > 0) await history.record({ ...why, ...made, action: 'import' });
    } catch (error) {
      await revert(titles, made);
      throw error;
    }
    if (revisions.length > 0) titles.emit('revised');
    return made;
  });
}
