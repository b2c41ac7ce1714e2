// Reads a page's file. Whatever is wrong with it is told here, with its line, and never when it is shown.

import type { Reference } from '../config/actions.ts';
import { PLAIN_VALUES } from '../config/routines.ts';
import { type CommandTemplate, compileCommand } from '../template/command.ts';
import { keysIn } from '../template/phrases.ts';
import type { Scope } from '../template/scope.ts';
import { type Placeholder, type Template, Templates } from '../template/template.ts';
import { OFFERS } from '../template/values.ts';
import type { ReadableDialect } from '../text/dialect.ts';
import { parse } from '../text/parse.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';
import { type Block, blocksOf, sheetsOf } from './blocks.ts';
import { canRunCommands } from './commanding.ts';
import { type Header, settingsIn } from './header.ts';
import { type Image, readImage } from './image.ts';

export const LARGEST_PAGE = 64 * 1024;

/** A part that runs a console command when it is clicked. */
export interface ConsoleButton {
  readonly command: CommandTemplate;
  readonly isRepeatable: boolean;
  readonly where: string;
}

export interface Page extends Header {
  readonly name: string;
  /** Within the pages folder. */
  readonly file: string;
  readonly source: string;
  /** What stands between two page breaks is a sheet. */
  readonly sheets: readonly (readonly (Template | Image)[])[];
  readonly buttons: readonly ConsoleButton[];
  /** A click in it can run a command, as the player or on the console. */
  readonly runsCommands: boolean;
  readonly references: readonly Reference[];
}

/** What CMI and PlaceholderAPI call the values that Herald has too. */
const SYNONYMS = new Map([
  ['[playername]', '%player_name%'],
  ['[playerdisplayname]', '%player_displayname%'],
  ['[servername]', '%server%'],
  ['%cmi_user_name%', '%player_name%'],
  ['%cmi_user_display_name%', '%player_displayname%'],
  ['%cmi_user_nickname%', '%player_nickname%'],
  ['%cmi_user_uuid%', '%player_uuid%'],
  ['%cmi_server_online%', '%online%'],
  ['%server_online%', '%online%'],
  ['%server_name%', '%server%'],
]);

const WITH_CMI_PARTS: readonly ReadableDialect[] = ['auto', 'cmi'];
// CMI's own manual closes a part with a second opening marker.
const CONSOLE_PART = /<(CCI?)>(.*?)(?:<\/?\1>|(?=<(?:T|H|C|SC|SI|URL|Next)>)|$)/gm;
/** Stands for a console command until the page is sent to somebody, and it becomes their ticket. */
const BUTTON = '/herald:button ';

export function buttonOf({ click }: Run, { buttons }: Page): ConsoleButton | undefined {
  return click?.value.startsWith(BUTTON) ? buttons[Number(click.value.slice(BUTTON.length))] : undefined;
}

function withSynonyms(text: string): string {
  return text.replace(/\[\w+\]|%\w+%/g, (found) => SYNONYMS.get(found.toLowerCase()) ?? found);
}

/** As pages are named in commands: in lower case, with no spaces. */
export function nameOfFile(file: string): string {
  return file
    .trim()
    .toLowerCase()
    .replace(/\.txt$/, '')
    .replaceAll(' ', '_');
}

export function pageName(typed: string): string {
  const name = nameOfFile(typed);
  if (/^[\p{L}\p{N}_-]{1,32}$/u.test(name)) return name;
  throw new Refusal(`"${typed}" cannot be a page's name. Use up to 32 letters, digits, dashes and underscores.`);
}

export function readPage(
  { name: file, label, text: source }: { name: string; label: string; text: string },
  placeholders: ReadonlyMap<string, Placeholder>,
  note: (problem: string) => void,
): Page {
  const name = pageName(file);
  const buttons: ConsoleButton[] = [];
  const references = keysIn(source).map(
    ({ key, line }): Reference => ({ kind: 'translation', name: key, where: `${label}:${line}` }),
  );
  let header: Header = {};
  let where = label;
  let runsCommands = false;
  const onUnknown = (complaint: string): void => note(`${where}: ${complaint} It is shown as it is written.`);
  const scope: Scope = { name: 'a page', offers: OFFERS.page, onUnknown };
  const templates = new Templates(scope, placeholders);

  function on<T>({ line }: Block, work: () => T): T {
    where = `${label}:${line}`;
    try {
      return work();
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(`${where}: ${error.message}`) : error;
    }
  }

  function withButtons(text: string): string {
    return text.replace(CONSOLE_PART, (_, kind: string, typed: string) => {
      if (!text.includes('</T>')) throw new Refusal(`<${kind}> needs a <T>text</T> before it, to be clicked on.`);
      const command = compileCommand(typed, scope, PLAIN_VALUES);
      return `<C>${BUTTON}${buttons.push({ command, isRepeatable: kind === 'CCI', where }) - 1}</C>`;
    });
  }

  function textOf(text: string): Template {
    const always = WITH_CMI_PARTS.includes(header.dialect ?? 'auto') ? withButtons(text) : text;
    runsCommands ||= canRunCommands(always);
    return templates.runs({ always }, [], (marked) => parse(marked, header.dialect));
  }

  function addPart(parts: (Template | Image)[], { text }: Block): void {
    const last = parts.at(-1);
    if (text.startsWith('img:')) parts.push(readImage(text, templates, where, references));
    else if (!text.startsWith('imgtext:')) parts.push(textOf(text));
    else if (typeof last === 'object') last.beside.push(textOf(text.slice('imgtext:'.length)));
    else throw new Refusal('an imgtext: line must come straight after an img: line, or after another imgtext: line.');
  }

  const lines = withSynonyms(source.trimEnd())
    .split('\n')
    .map((text, index): Block => ({ line: index + 1, text }));
  const start = lines.findIndex((line) => {
    const settings = on(line, () => settingsIn(line.text));
    header = { ...header, ...settings };
    return !settings;
  });
  const sheets = sheetsOf(start < 0 ? [] : lines.slice(start)).map((sheet) => {
    const parts: (Template | Image)[] = [];
    for (const block of blocksOf(sheet, header.dialect ?? 'auto')) on(block, () => addPart(parts, block));
    return parts;
  });
  if (sheets.length === 0) throw new Refusal(`${label}:1: the page has no text.`);
  return { ...header, name, file, source, sheets, buttons, runsCommands, references };
}
