import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { type Account, accountOfMember, idIn } from '../accounts/account.ts';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { Refusal } from '../text/refusal.ts';
import { checkedDraft, type Draft, lookOf, type Title } from './title.ts';
import type { Titles } from './titles.ts';

/** A request whose message has been deleted must not bar its member for ever. */
const STALE_MS = 7 * 86_400_000;

const requestSchema = z.object({ ticket: z.string(), value: z.string(), at: z.number() });
type Request = z.infer<typeof requestSchema>;

function draftOf({ ticket, value }: Pick<Request, 'ticket' | 'value'>): Draft {
  const draft = checkedDraft({ id: `custom:${ticket}`, value, hidden: true });
  const isPlain = lookOf(draft).runs.every(
    (run) => 'text' in run && !run.click && !run.hover && !run.font && run.insertion === undefined,
  );
  if (!isPlain)
    throw new Refusal('A title of your own can have colours and decorations only: no click, hover, font or picture.');
  return draft;
}

/** Titles that members have asked for, one each, until staff decide. */
export class Requests {
  readonly #pending: Table<Request>;
  readonly #store: Store;
  readonly #titles: Titles;

  constructor(store: Store, titles: Titles) {
    this.#pending = store.table({ name: 'title-request', format: 1, schema: requestSchema });
    this.#store = store;
    this.#titles = titles;
  }

  /** The request stands only once `show` has put it before staff. */
  async ask(memberId: string, value: string, show: (draft: Draft, ticket: string) => Promise<void>): Promise<Draft> {
    const request = { ticket: randomBytes(4).toString('hex'), value, at: Date.now() };
    const draft = draftOf(request);
    await this.#change(memberId, async (before) => {
      if (before && before.at > request.at - STALE_MS)
        throw new Refusal('Staff have not decided on your last request yet.');
      await show(draft, request.ticket);
      return request;
    });
    return draft;
  }

  async forget(accounts: readonly Account[]): Promise<void> {
    const memberId = idIn(accounts, 'discord');
    if (memberId !== undefined) await this.#pending.delete(memberId);
  }

  /** An approved request becomes a hidden title that the member holds. */
  async decide(memberId: string, ticket: string, isApproved: boolean, by: Account): Promise<Draft | Title> {
    let decided: Draft | undefined;
    await this.#change(memberId, async (request) => {
      if (request?.ticket !== ticket) return request;
      decided = draftOf(request);
      if (!isApproved) return undefined;
      const why = { cause: 'request', by } as const;
      const title = this.#titles.catalogue.get(decided.id) ?? (await this.#titles.create(decided, why));
      await this.#titles.grant(accountOfMember({ id: memberId }), title, why);
      return undefined;
    });
    if (!decided) throw new Refusal('That request has been decided already, or replaced by a later one.');
    return decided;
  }

  #change(memberId: string, change: (request?: Request) => Promise<Request | undefined>): Promise<unknown> {
    return this.#store.wholly(() => this.#pending.update(memberId, change));
  }
}
