import { withoutBom, withoutFence } from '../../text/pasted.ts';
import { Mistake, type SourceLine, type Span } from '../mistake.ts';
import { opensQuoted, readQuoted } from './quoted.ts';

const DEEPEST = 50;

/** A line's code, without its indentation, its comment or the colon that makes it a section. */
export interface Clause extends Span {
  /** The lines under a section. */
  readonly body?: Clause[];
}

/** Reads a script's indentation. Each section at the margin sets the step for all that is inside it. */
export function outline(source: string, note: (message: string) => void): Clause[] {
  const lines = linesOf(source).filter(({ text }) => text.trim() !== '');
  const clauses = lines.flatMap((line) => clauseOf(line) ?? []);
  const indentOf = ({ line, from }: Clause): string => line.text.slice(0, from);
  const [first] = clauses;
  // A script that is indented as a whole, as one copied from a page is, starts at its first line.
  const margin = first && clauses.every((each) => indentOf(each).startsWith(indentOf(first))) ? first.from : 0;

  const top: Clause[] = [];
  const open = [top];
  let step = '';
  for (const clause of clauses) {
    const indent = indentOf(clause).slice(margin);
    const wrong = (reason: string): Mistake => new Mistake(reason, { ...clause, from: margin, to: clause.from });
    if (indent.includes(' ') && indent.includes('\t'))
      throw wrong('The indentation mixes tabs and spaces. Use one kind.');
    step = indent && (step || indent);
    const level = indent ? indent.length / step.length : 0;
    if (indent && open.length === 1) throw wrong('This line is indented, but the one above does not end with a colon.');
    if (indent !== step.repeat(level)) {
      throw wrong(`The indentation is ${describe(indent)}, but this section is indented by ${describe(step)} a level.`);
    }
    if (level >= open.length) {
      throw wrong('This line is indented too far. Go in by one level, and only after a line that ends with a colon.');
    }
    if (level > DEEPEST) throw wrong(`Sections are nested over the limit of ${DEEPEST} levels.`);
    open.length = level + 1;
    open[level]?.push(clause);
    if (clause.body) open.push(clause.body);
  }
  const bare = clauses.find((each) => each.body?.length === 0 && looksLost(each, lines[lines.indexOf(each.line) + 1]));
  if (bare)
    note(`Line ${bare.line.number}: nothing is indented under this line, so the lines after it are not part of it.`);
  return top;
}

/** A section with a comment indented under it is empty on purpose. Otherwise the next line may have lost its indentation. */
function looksLost(clause: Clause, next: SourceLine | undefined): boolean {
  // The lines of `on load` run where they stand, so there it makes no difference.
  const isEvent = /^on\s/i.test(clause.line.text.slice(clause.from));
  return !isEvent && next !== undefined && next.text.search(/\S/) <= clause.from;
}

function describe(indent: string): string {
  return `${indent.length} ${indent[0] === '\t' ? 'tab' : 'space'}${indent.length === 1 ? '' : 's'}`;
}

/** Without those between two lines of `###`. */
function linesOf(source: string): SourceLine[] {
  let isComment = false;
  return withoutFence(withoutBom(source))
    .split(/\r\n?|\n/)
    .flatMap((typed, index) => {
      if (typed.trim() === '###') isComment = !isComment;
      // Phones curl quotes, and web pages put no-break spaces in indentation.
      const text = (typed.includes('"') ? typed : typed.replace(/[“”„]/g, '"')).replace(/[\u00a0\u202f\u3000]/g, ' ');
      return isComment ? [] : [{ number: index + 1, text }];
    });
}

function clauseOf(line: SourceLine): Clause | undefined {
  const { text } = line;
  let end = 0;
  while (end < text.length && text[end] !== '#') end = opensQuoted(text[end]) ? readQuoted(line, end).end : end + 1;
  const code = text.slice(0, end).trimEnd();
  if (code === '') return undefined;
  const from = code.length - code.trimStart().length;
  if (!code.endsWith(':')) return { line, from, to: code.length };
  return { line, from, to: Math.max(from, code.slice(0, -1).trimEnd().length), body: [] };
}
