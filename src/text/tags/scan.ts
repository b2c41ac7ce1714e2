/** Something between angle brackets, which may or may not turn out to be a known tag. */
export interface Token {
  readonly from: number;
  readonly to: number;
  readonly kind: 'open' | 'close' | 'empty';
  /** In lower case. */
  readonly name: string;
  readonly args: readonly string[];
}

const TEXT = 0;
const TAG = 1;
const SINGLE_QUOTED = 2;
const DOUBLE_QUOTED = 4;
const QUOTE_OF = { [SINGLE_QUOTED]: "'", [DOUBLE_QUOTED]: '"' };
const NAME_START = /[a-z#!/]/i;

function unquote(argument: string): string {
  const quote = argument[0];
  if ((quote !== "'" && quote !== '"') || argument.length === 1) return argument;
  const inside = argument.slice(1, argument.endsWith("'") || argument.endsWith('"') ? -1 : undefined);
  return inside.includes('\\') ? inside.replace(quote === "'" ? /\\([\\'])/g : /\\([\\"])/g, '$1') : inside;
}

function toToken(input: string, from: number, to: number, forgiving: boolean): Token {
  const kind = input[from + 1] === '/' ? 'close' : input[to - 2] === '/' ? 'empty' : 'open';
  const end = kind === 'empty' ? to - 2 : to - 1;
  let start = kind === 'close' ? from + 2 : from + 1;
  let name: string | undefined;
  let quote: string | undefined;
  const args: string[] = [];
  for (let at = start; at <= end; at++) {
    const char = input[at];
    if (at === end || (char === ':' && quote === undefined && !input.startsWith('//', at + 1))) {
      if (name === undefined) name = input.slice(start, at);
      else args.push(unquote(input.slice(start, at)));
      start = at + 1;
    } else if (char === '\\') {
      if (at + 1 < end && (input[at + 1] === '\\' || input[at + 1] === quote)) at++;
    } else if (char === quote) quote = undefined;
    else if (quote === undefined && (char === "'" || char === '"') && (!forgiving || at === start)) quote = char;
  }
  return { from, to, kind, name: name?.toLowerCase() ?? '', args };
}

/**
 * Finds tags as Adventure does. When `forgiving`, a tag must begin like a name and a quote counts only at the start
 * of an argument, so that `<3` and `it's` in prose do not swallow the tags after them.
 */
export function scanTags(input: string, forgiving: boolean): Token[] {
  const tokens: Token[] = [];
  let state: typeof TEXT | typeof TAG | keyof typeof QUOTE_OF = TEXT;
  let from = 0;
  // A tag that never ends is read again as text. Remembering the states that led nowhere keeps that linear.
  let deadEnds: Uint8Array | undefined;

  for (let at = 0; at < input.length || state === TAG; at++) {
    if (state !== TEXT && (at >= input.length || (deadEnds?.[at] ?? 0) & state)) {
      deadEnds ??= new Uint8Array(input.length);
      state = TEXT;
      at = from;
      continue;
    }
    if (deadEnds !== undefined) deadEnds[at] = (deadEnds[at] ?? 0) | state;

    const char = input[at];
    if (state === SINGLE_QUOTED || state === DOUBLE_QUOTED) {
      if (char === QUOTE_OF[state]) state = TAG;
      else if (char === '\\' && (input[at + 1] === '\\' || input[at + 1] === QUOTE_OF[state])) at++;
    } else if (char === '<') {
      state = !forgiving || NAME_START.test(input[at + 1] ?? '') ? TAG : TEXT;
      from = at;
    } else if (char === '\\') {
      if (input[at + 1] === '<' || (state === TEXT && input[at + 1] === '\\')) {
        state = TEXT;
        at++;
      }
    } else if (state === TAG && char === '>') {
      if (at > from + 1) tokens.push(toToken(input, from, at + 1, forgiving));
      state = TEXT;
    } else if (state === TAG && (char === "'" || char === '"') && (!forgiving || input[at - 1] === ':')) {
      if (input.includes(char, at + 1)) state = char === "'" ? SINGLE_QUOTED : DOUBLE_QUOTED;
    }
  }
  return tokens;
}
