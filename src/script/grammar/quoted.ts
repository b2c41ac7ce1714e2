import { Mistake, type SourceLine, type Span } from '../mistake.ts';

const DEEPEST = 32;

/** The inside of a text or of a variable's name: plain stretches, and the expressions between `%` signs. */
export interface Quoted {
  readonly parts: readonly (string | Span)[];
  /** Just past its closing mark. */
  readonly end: number;
}

export const opensQuoted = (character: string | undefined): boolean => character === '"' || character === '{';

/** Reads the `"text"` or `{name}` that opens at `start`. A doubled `"` or `%` stands for itself. */
export function readQuoted(line: SourceLine, start: number, depth = 0): Quoted {
  const { text } = line;
  const closer = text[start] === '"' ? '"' : '}';
  const here = (at: number): Span => ({ line, from: at, to: at + 1 });
  if (depth > DEEPEST) throw new Mistake('Texts and names are nested too deeply here.', here(start));
  const parts: (string | Span)[] = [];
  let plain = '';
  for (let at = start + 1; at < text.length; at++) {
    const character = text.charAt(at);
    if (character !== closer && character !== '%') plain += character;
    else if (character !== '}' && text[at + 1] === character) plain += text.charAt(at++);
    else if (character === closer) return { parts: [...parts, plain], end: at + 1 };
    else {
      const to = closingPercent(line, at, depth);
      if (to === undefined)
        throw new Mistake('This % opens a value and is never closed. Write %% for the sign.', here(at));
      parts.push(plain, { line, from: at + 1, to });
      plain = '';
      at = to;
    }
  }
  throw new Mistake(`This ${text[start]} is never closed with a ${closer}.`, here(start));
}

function closingPercent(line: SourceLine, start: number, depth: number): number | undefined {
  const { text } = line;
  for (let at = start + 1; text.includes('%', at); ) {
    if (text[at] === '%') return at;
    at = opensQuoted(text[at]) ? readQuoted(line, at, depth + 1).end : at + 1;
  }
  return undefined;
}
