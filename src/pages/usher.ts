import { accountOfPlayer, type Player } from '../accounts/account.ts';
import type { Audit } from '../discord/audit.ts';
import { permitted } from '../minecraft/command-rules.ts';
import { obey } from '../minecraft/orders.ts';
import { targetOf } from '../minecraft/selectors.ts';
import type { GameServer } from '../minecraft/server.ts';
import type { Renderer } from '../render/renderer.ts';
import { NAMED_COLORS } from '../text/colors.ts';
import { format } from '../text/format.ts';
import { Refusal } from '../text/refusal.ts';
import type { Click, Run } from '../text/run.ts';
import { audienceOn } from '../translations/translations.ts';
import { bookCommand } from './book.ts';
import { descriptionIn } from './header.ts';
import { buttonOf, type ConsoleButton, type Page } from './page.ts';
import type { Pages } from './pages.ts';
import { type Printer, wordsOf } from './printer.ts';
import { readerInGame, type Sources, valuesOf } from './reader.ts';
import { FIRST_TICKET, Tickets } from './tickets.ts';

export const OBJECTIVE = 'page';
/** Chat keeps 100 lines, and one is for the buttons. */
const MOST_LINES = 99;
const LISTED = 8;
const { gray, green, gold, red } = NAMED_COLORS;

/** A player on a server. */
interface Visitor {
  readonly player: Player;
  readonly server: GameServer;
}

/** A sheet that is longer than chat goes on in a later `part`. Both are counted from 0. */
export interface Place {
  readonly sheet: number;
  readonly part: number;
}

const START: Place = { sheet: 0, part: 0 };

/** A button keeps the `source` that it was in, since it must end when staff change the page. */
type Worth = { readonly page: string } & (Place | { readonly button: ConsoleButton; readonly source: string });

interface Setup extends Sources {
  readonly pages: Pages;
  readonly printer: Printer;
  readonly renderer: Pick<Renderer, 'typeset'>;
  readonly audit: Pick<Audit, 'record'>;
}

const among = (count: number, index: number): number => Math.max(0, Math.min(index, count - 1));
const trigger = (value: number): Click => ({ action: 'run_command', value: `/trigger ${OBJECTIVE} set ${value}` });
const button = (label: string, click: Click): Run => ({ text: `[${label}]`, color: green, click });
const holderOf = ({ player, server }: Visitor): string => `${server.config.name} ${accountOfPlayer(player)}`;

async function tell({ player, server }: Visitor, lines: readonly Run[][]): Promise<void> {
  await server.tellLines(targetOf(player.name), lines);
}

function footer(at: number, count: number, previous: Click | undefined, next: Click | undefined): Run[][] {
  if (previous === undefined && next === undefined) return [];
  return [
    [
      ...(previous === undefined ? [] : [button('Previous', previous), { text: ' ' }]),
      { text: `Page ${at} of ${count}`, color: gray },
      ...(next === undefined ? [] : [{ text: ' ' }, button('Next', next)]),
    ],
  ];
}

/** Shows pages to players, and answers their clicks. */
export class Usher {
  readonly #setup: Setup;
  readonly #tickets = new Tickets<Worth>();

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  /** A place past the end is the last. */
  async show(page: Page, visitor: Visitor, wanted: Place = START): Promise<void> {
    // Without replies Herald cannot read a trigger, so there paging goes through chat, which has no hidden pages.
    const { hasReplies } = visitor.server.console;
    const comesWhole = page.isHidden && !hasReplies;
    const sheet = among(page.sheets.length, wanted.sheet);
    const blocks = comesWhole ? page.sheets.flat() : (page.sheets[sheet] ?? []);
    const lines = await this.#setup.printer.linesOf(blocks, await this.#valuesOf(visitor));
    const ticket = (worth: Worth, isRepeatable = true): Click =>
      trigger(this.#tickets.issue(holderOf(visitor), worth, isRepeatable));

    // A button in several colours is several runs, and still one ticket.
    const clicks = new Map<ConsoleButton, Click>();
    function armed(run: Run): Run {
      const own = buttonOf(run, page);
      if (!own) return run;
      if (hasReplies && !clicks.has(own))
        clicks.set(own, ticket({ page: page.name, button: own, source: page.source }, own.isRepeatable));
      return { ...run, click: clicks.get(own) };
    }
    if (comesWhole)
      return tell(
        visitor,
        lines.map((runs) => runs.map(armed)),
      );

    function turnTo(place: Place): Click | undefined {
      if (!page.sheets[place.sheet]) return undefined;
      if (hasReplies) return ticket({ page: page.name, ...place });
      const number = place.part > 0 ? `${place.sheet + 1}.${place.part + 1}` : place.sheet + 1;
      return { action: 'suggest_command', value: `!${page.name} ${number}` };
    }
    const parts = Math.ceil(lines.length / MOST_LINES);
    const part = among(parts, wanted.part);
    const previous = turnTo(part > 0 ? { sheet, part: part - 1 } : { sheet: sheet - 1, part: 0 });
    const next = turnTo(part + 1 < parts ? { sheet, part: part + 1 } : { sheet: sheet + 1, part: 0 });
    await tell(visitor, [
      ...lines.slice(part * MOST_LINES, (part + 1) * MOST_LINES).map((runs) => runs.map(armed)),
      ...footer(sheet + 1, page.sheets.length, previous, next),
    ]);
  }

  async giveBook(page: Page, visitor: Visitor): Promise<void> {
    const { player, server } = visitor;
    const values = await this.#valuesOf(visitor);
    const { printer, renderer } = this.#setup;
    const whole = await Promise.all(page.sheets.map((sheet) => printer.linesOf(sheet, values)));
    const words = page.sheets.map((sheet) => wordsOf(sheet, values));
    await obey(
      server,
      await bookCommand(page, { whole, words }, { name: player.name, version: server.version }, renderer),
    );
  }

  /** What a number given to `/trigger page` comes to. The small ones are the pages of the list. */
  async answer(visitor: Visitor, value: number): Promise<void> {
    if (value < FIRST_TICKET) return this.#list(visitor, value);
    const worth = this.#tickets.redeem(holderOf(visitor), value);
    const page = worth && this.#setup.pages.get(worth.page);
    if (!page || ('source' in worth && worth.source !== page.source))
      return tell(visitor, [[{ text: 'That has been used or has expired. Open the page again.', color: gray }]]);
    return 'button' in worth ? this.#press(worth.button, visitor) : this.show(page, visitor, worth);
  }

  async #press({ command, where }: ConsoleButton, visitor: Visitor): Promise<void> {
    const { player, server } = visitor;
    const record = (outcome: string): void =>
      this.#setup.audit.record(format([{ text: `${player.name} clicked ${where}, which ${outcome}` }], 'markdown'));
    try {
      const filled = permitted(command(await this.#valuesOf(visitor), server.version), this.#setup.config().run);
      await obey(server, filled);
      record(`ran on ${server.config.name}: ${JSON.stringify(filled)}`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      record(`failed. ${error.message}`);
      await tell(visitor, [[{ text: 'That did not work. The staff have been told.', color: red }]]);
      throw new Refusal(`${where}: ${error.message}`);
    }
  }

  #list(visitor: Visitor, wanted: number): Promise<void> {
    const translate = this.#setup.translations.for(audienceOn(visitor.server.config.name, this.#setup.config()));
    const pages = this.#setup.pages.all.filter(({ isHidden }) => !isHidden);
    const count = Math.ceil(pages.length / LISTED);
    const at = Math.max(1, Math.min(wanted, count));
    const rows = pages
      .slice((at - 1) * LISTED, at * LISTED)
      .map(({ name, description }) => [
        button(name, trigger(this.#tickets.issue(holderOf(visitor), { page: name, ...START }, true))),
        ...(description ? [{ text: ` ${descriptionIn(description, translate)}`, color: gray }] : []),
      ]);
    return tell(visitor, [
      [{ text: pages.length > 0 ? 'Click a page, or type ! and its name' : 'There are no pages.', color: gold }],
      ...rows,
      ...footer(at, count, at > 1 ? trigger(at - 1) : undefined, at < count ? trigger(at + 1) : undefined),
    ]);
  }

  #valuesOf({ player, server }: Visitor): ReturnType<typeof valuesOf> {
    return valuesOf(readerInGame(player, server, this.#setup.config()), this.#setup);
  }
}
