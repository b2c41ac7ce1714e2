const CONTEXT = 24;
const LONGEST_MARK = 32;

const columns = (text: string): number => [...text].length;

/** Two lines: the input around a mistake, and carets under the mistake. */
export function excerpt(source: string, at: number, length = 1): string {
  const end = at + Math.min(length, LONGEST_MARK);
  const lineStart = at === 0 ? 0 : source.lastIndexOf('\n', at - 1) + 1;
  const lineEnd = `${source}\n`.indexOf('\n', at);
  const from = Math.max(lineStart, at - CONTEXT);
  const to = Math.min(lineEnd, end + CONTEXT);
  const before = `${from > lineStart ? '…' : ''}${source.slice(from, at)}`;
  const shown = `${before}${source.slice(at, to)}${to < lineEnd ? '…' : ''}`;
  const carets = '^'.repeat(Math.max(1, columns(source.slice(at, Math.min(end, to)))));
  // Controls and halves of characters would upset a terminal, and a fence would end a code block.
  return `${shown.replace(/[\p{Cc}\p{Cs}]/gu, ' ').replaceAll('```', "'''")}\n${' '.repeat(columns(before))}${carets}`;
}

export function position(source: string, at: number): string {
  const lines = source.slice(0, at).split('\n');
  return `line ${lines.length}, column ${columns(lines.at(-1) ?? '') + 1}`;
}
