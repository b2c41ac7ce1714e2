/** Something between angle brackets, which may or may not turn out to be a known tag. */
export interface Token {
  readonly from: number;
  readonly to: number;
  readonly kind: 'open' | 'close' | 'empty';
  /** In lower case. */
  readonly name: string;
  readonly args: readonly string[];
}

// The scanner's states. They are bits, so that one byte holds those that have failed at a place.
const TEXT = 0;
const TAG = 1;
const SINGLE_QUOTED = 2;
const DOUBLE_QUOTED = 4;
const NO_ARGUMENTS: readonly string[] = [];
const NAME_START = /[a-z#!/]/i;

// Comparing character codes is much faster than comparing one-letter strings.
const OPEN = 0x3c;
const CLOSE = 0x3e;
const COLON = 0x3a;
const SLASH = 0x2f;
const BACKSLASH = 0x5c;
const APOSTROPHE = 0x27;
const QUOTE = 0x22;

function unquote(argument: string): string {
  const quote = argument[0];
  if ((quote !== "'" && quote !== '"') || argument.length === 1) return argument;
  const inside = argument.slice(1, argument.endsWith("'") || argument.endsWith('"') ? -1 : undefined);
  return inside.includes('\\') ? inside.replace(quote === "'" ? /\\([\\'])/g : /\\([\\"])/g, '$1') : inside;
}

/** The name and then each argument, from the inside of a tag. */
function splitParts(inside: string, forgiving: boolean): string[] {
  const parts: string[] = [];
  let start = 0;
  let quote = -1;
  for (let at = 0; at < inside.length; at++) {
    const char = inside.charCodeAt(at);
    if (char === COLON && quote < 0 && !inside.startsWith('//', at + 1)) {
      parts.push(inside.slice(start, at));
      start = at + 1;
    } else if (char === BACKSLASH) {
      if ([BACKSLASH, quote].includes(inside.charCodeAt(at + 1))) at++;
    } else if (char === quote) quote = -1;
    else if (quote < 0 && (char === APOSTROPHE || char === QUOTE) && (!forgiving || at === start)) quote = char;
  }
  parts.push(inside.slice(start));
  return parts;
}

function toToken(input: string, from: number, to: number, forgiving: boolean): Token {
  const kind = input.charCodeAt(from + 1) === SLASH ? 'close' : input.charCodeAt(to - 2) === SLASH ? 'empty' : 'open';
  const inside = input.slice(kind === 'close' ? from + 2 : from + 1, kind === 'empty' ? to - 2 : to - 1);
  if (!inside.includes(':')) return { from, to, kind, name: inside.toLowerCase(), args: NO_ARGUMENTS };
  const parts = splitParts(inside, forgiving);
  const name = parts.shift() ?? '';
  return { from, to, kind, name: name.toLowerCase(), args: parts.map(unquote) };
}

/**
 * Finds tags as Adventure does. When `forgiving`, a tag must begin like a name and a quote counts only at the start
 * of an argument, so that `<3` and `it's` in prose do not swallow the tags after them.
 */
export function scanTags(input: string, forgiving: boolean): Token[] {
  const tokens: Token[] = [];
  let state = TEXT;
  let from = 0;
  // A tag that never ends is read again as text. Remembering the states that led nowhere keeps that linear.
  let deadEnds: Uint8Array | undefined;

  for (let at = 0; at < input.length || state === TAG; at++) {
    if (at >= input.length || (deadEnds !== undefined && (deadEnds[at] ?? 0) & state)) {
      deadEnds ??= new Uint8Array(input.length);
      state = TEXT;
      at = from;
      continue;
    }
    if (deadEnds !== undefined) deadEnds[at] = (deadEnds[at] ?? 0) | state;

    const char = input.charCodeAt(at);
    if (state > TAG) {
      const quote = state === SINGLE_QUOTED ? APOSTROPHE : QUOTE;
      if (char === quote) state = TAG;
      else if (char === BACKSLASH && [BACKSLASH, quote].includes(input.charCodeAt(at + 1))) at++;
    } else if (char === OPEN) {
      state = !forgiving || NAME_START.test(input.charAt(at + 1)) ? TAG : TEXT;
      from = at;
    } else if (char === BACKSLASH) {
      if (input[at + 1] === '<' || (state === TEXT && input[at + 1] === '\\')) {
        state = TEXT;
        at++;
      }
    } else if (state === TAG && char === CLOSE) {
      if (at > from + 1) tokens.push(toToken(input, from, at + 1, forgiving));
      state = TEXT;
    } else if (state === TAG && (char === APOSTROPHE || char === QUOTE) && (!forgiving || input[at - 1] === ':')) {
      if (input.includes(input.charAt(at), at + 1)) state = char === APOSTROPHE ? SINGLE_QUOTED : DOUBLE_QUOTED;
    }
  }
  return tokens;
}
