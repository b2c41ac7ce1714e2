// Tiers, as brewing recipes write qualities: `Bronze/Silver/Gold`, or lines that start with `+`, `++` and `+++`.

/** A slash inside a tag is the tag's. */
const SEPARATOR = /<[^<>]*>|\{[^{}]*\}|\[\/(?:lang|args?)\]|\\\/|(\/)/g;

/** The lines of a list that hold for a tier: those with that many pluses, and those with none. */
export function linesFor(text: string, tier: number): string[] {
  return text.split('\n').flatMap((line) => {
    const [marks = '', pluses = ''] = /^(\+*) ?/.exec(line) ?? [];
    if (pluses === '') return line;
    return pluses.length === tier ? line.slice(marks.length) : [];
  });
}

/** A tiered title's value for each tier, from the first. */
export function valuesOfTiers(value: string): string[] {
  const most = Math.max(0, ...Array.from(value.matchAll(/^\++/gm), ([pluses]) => pluses.length));
  if (most > 0) return Array.from({ length: most }, (_, index) => linesFor(value, index + 1).join(''));
  return value
    .replace(SEPARATOR, (found, slash?: string) => (slash ? '\0' : found === '\\/' ? '/' : found))
    .split('\0');
}
