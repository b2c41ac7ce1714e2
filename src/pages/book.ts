import { giveCommand } from '../items/give/index.ts';
import { plainItem } from '../items/item.ts';
import { MAX_COMMAND_BYTES } from '../minecraft/rcon.ts';
import { targetOf } from '../minecraft/selectors.ts';
import type { Renderer } from '../render/renderer.ts';
import { LINES_A_PAGE, pageRows } from '../render/scenes/book.ts';
import { NAMED_COLORS } from '../text/colors.ts';
import { halvesOfLine } from '../text/cut.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';
import { joinLines } from '../text/runs.ts';
import { buttonOf, type Page } from './page.ts';

/** Each is a list of lines. */
type Sheets = readonly Run[][][];

interface Recipient {
  readonly name: string;
  /** Of the server that they are on. */
  readonly version: string;
}

/** Breaks sheets into a book's leaves, since the game cuts off what does not fit on one. */
export async function bound(sheets: Sheets, renderer: Pick<Renderer, 'typeset'>): Promise<Run[][][]> {
  const leaves: Run[][][] = [];
  let room = 0;

  async function add(line: Run[]): Promise<void> {
    const rows = pageRows(await renderer.typeset([{ runs: line }])).length;
    const halves = rows > LINES_A_PAGE && halvesOfLine(line);
    if (halves) {
      for (const half of halves) await add(half);
      return;
    }
    if (rows > room) {
      leaves.push([]);
      room = LINES_A_PAGE;
    }
    leaves.at(-1)?.push(line);
    room -= rows;
  }

  for (const lines of sheets) {
    room = 0;
    for (const line of lines) await add(line);
  }
  return leaves;
}

/** A book outlasts any ticket and can change hands, so it has no console buttons. */
function commandFor(page: Page, leaves: Sheets, { name, version }: Recipient): string {
  const inBook = (run: Run): Run => ({
    ...run,
    ...(buttonOf(run, page) && { click: undefined }),
    // White is chat's ordinary colour, and cannot be read on paper.
    ...(run.color === NAMED_COLORS.white && { color: undefined }),
  });
  const book = { title: page.name, author: 'Herald', pages: leaves.map((lines) => joinLines(lines).map(inBook)) };
  const given = giveCommand({ ...plainItem('minecraft:written_book'), book }, version === 'any' ? undefined : version);
  return given.command.replace('/give @p', () => `give ${targetOf(name)}`);
}

/** The command that gives a page as a book. One face in blocks fills a command, so its `words` alone may have to do. */
export async function bookCommand(
  page: Page,
  { whole, words }: Record<'whole' | 'words', Sheets>,
  recipient: Recipient,
  renderer: Pick<Renderer, 'typeset'>,
): Promise<string> {
  let bytes = 0;
  for (const sheets of [whole, words]) {
    const command = commandFor(page, await bound(sheets, renderer), recipient);
    bytes = Buffer.byteLength(command);
    if (bytes <= MAX_COMMAND_BYTES) return command;
  }
  throw new Refusal(
    `As a book the page ${page.name} takes ${bytes} bytes, and one RCON command has room for ${MAX_COMMAND_BYTES}. Shorten it, or show it in chat.`,
  );
}
