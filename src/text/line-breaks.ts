/** Reads a typed `\n` as a line break, for where none can be typed. One with its backslash escaped stays. */
export function withLineBreaks(source: string): string {
  return source.replace(/\\[\\n]/g, (pair) => (pair === '\\n' ? '\n' : pair));
}
