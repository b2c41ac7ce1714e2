// What happens to text on its way from a file, a chat window or a phone.

// A slash command's option turns the line break after the language into a space.
const FENCED = /^```(?:[\w-]*\r?\n|(?:json|snbt|mcfunction|ya?ml|xml|ansi|txt) )?(.*?)(?:\r?\n)?```$/s;
const TICKED = /^`([^`]*)`$/;
const HAS_MARKUP = /^[{[/]|<[#!a-z][^<>]*>|[&§][#0-9a-fk-orx]/i;
const CURLY_ARGUMENT = /(?<=:)(?:‘([^‘]*?)’|[“„]([^“„]*?)[”“])(?=\/?>|:[‘“„])/g;

export const withoutBom = (input: string): string => (input.charCodeAt(0) === 0xfeff ? input.slice(1) : input);

/** The inside of a code block, or of inline code that holds markup, when that is all there is. */
export function withoutFence(input: string): string {
  if (!input.includes('`')) return input;
  const trimmed = input.trim();
  const fenced = FENCED.exec(trimmed)?.[1];
  if (fenced && !fenced.includes('```')) return fenced;
  const ticked = TICKED.exec(trimmed)?.[1];
  return ticked !== undefined && HAS_MARKUP.test(ticked) ? ticked : input;
}

/** Puts a reset before output that looks like a code block, which would otherwise be unwrapped when read back. */
export const notFenced = (written: string, reset: string): string =>
  withoutFence(written) === written ? written : reset + written;

/** Straightens the quotes that a phone curled around a tag's argument. Those in the text stay. */
export function withStraightQuotes(input: string): string {
  if (!input.includes('‘') && !input.includes('“') && !input.includes('„')) return input;
  return input.replace(
    CURLY_ARGUMENT,
    (_, single?: string, double?: string) => `'${(single ?? double ?? '').replaceAll("'", "\\'")}'`,
  );
}
