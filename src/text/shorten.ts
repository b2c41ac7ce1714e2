const graphemes = new Intl.Segmenter();

/** At most `most` UTF-16 units, cut between characters and ending in `…` if anything was cut. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  const cut = graphemes.segment(text.slice(0, most + 1)).containing(most - 1)?.index ?? 0;
  return `${text.slice(0, cut)}…`;
}
