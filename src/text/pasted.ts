// What happens to text on its way from a file, a chat window or a phone.

// A slash command's option turns the line break after the language into a space.
const FENCED = /^```(?:[\w-]*\r?\n|(?:json|snbt|mcfunction|ya?ml|xml|ansi|txt) )?(.*?)(?:\r?\n)?```$/s;
const TICKED = /^(``?)([^`]*)\1$/;
const HAS_MARKUP = /^[{[/]|<[#!a-z][^<>]*>|[&§][#0-9a-fk-orx]/i;
const CURLY = /[‘’‚“”„]/;
/** After a colon a phone types the closing quote, so either one may open. A half-mended pair ends in a straight one. */
const curlyPair = (quotes: string, straight: string): string =>
  `[${quotes}]((?:(?!:[${quotes}]).)*?)[${quotes}${straight}]`;
const CURLY_ARGUMENT = new RegExp(
  String.raw`:(?<=(?:(?<!\\)<[\w:#@./-]{1,100}|${CURLY.source}):)(?:${curlyPair('‘’‚', "'")}|${curlyPair('“”„', '"')})(?=\/?>|:(?:${CURLY.source}|[\w.-]+[:>]))`,
  'gs',
);
const JAVA_ESCAPE = /\\(?:u[0-9a-fA-F]{4}|[n:=!#\\])/g;

export const withoutBom = (input: string): string => (input.charCodeAt(0) === 0xfeff ? input.slice(1) : input);

/** The inside of a code block, or of inline code that holds markup, when that is all there is. */
export function withoutFence(input: string): string {
  if (!input.includes('`')) return input;
  const trimmed = input.trim();
  const fenced = FENCED.exec(trimmed)?.[1];
  if (fenced && !fenced.includes('```')) return fenced;
  const ticked = TICKED.exec(trimmed)?.[2];
  return ticked !== undefined && HAS_MARKUP.test(ticked) ? ticked : input;
}

/** A file that was saved with the code block that it was copied from. Its lines keep their numbers. */
export function withoutFenceLines(file: string): string {
  const inside = withoutFence(file);
  return inside === file ? file : `${file.slice(0, file.indexOf(inside)).replace(/[^\n]/g, '')}${inside}\n`;
}

/** Puts a reset before output that looks like a code block, which would otherwise be unwrapped when read back. */
export const notFenced = (written: string, reset: string): string =>
  withoutFence(written) === written ? written : reset + written;

/** Straightens the quotes that a phone curled around a tag's argument. Those in the text stay. */
export function withStraightQuotes(input: string): string {
  if (!CURLY.test(input)) return input;
  return input.replace(
    CURLY_ARGUMENT,
    (_, single?: string, double?: string) => `:'${(single ?? double ?? '').replaceAll("'", "\\'")}'`,
  );
}

/** A line out of server.properties, which gives itself away by spelling `§` as `\u00A7`. */
export function withoutJavaEscapes(input: string): string {
  if (!/(?<!\\)\\u00a7/i.test(input)) return input;
  return input
    .replace(/^motd=/, '')
    .replace(JAVA_ESCAPE, (code) => (/[nu]/.test(code) ? JSON.parse(`"${code}"`) : code.slice(1)));
}
