export type Holds = (code: number) => boolean;

/** Reads a TrueType `cmap` table, to tell which characters a font holds: a canvas would borrow the rest silently. */
export function characterMap(table: Buffer): Holds {
  const parts = Array.from({ length: table.readUInt16BE(2) }, (_, index) =>
    table.subarray(table.readUInt32BE(8 + index * 8)),
  );
  const groups = parts.find((part) => part.readUInt16BE(0) === 12);
  if (groups) return (code) => inGroups(groups, code);
  const segments = parts.find((part) => part.readUInt16BE(0) === 4);
  if (segments) return (code) => inSegments(segments, code);
  throw new Error('no Unicode character map');
}

/** Format 12: a first and a last character for each group. */
function inGroups(part: Buffer, code: number): boolean {
  const end = part.length < 16 ? 0 : Math.min(part.length, 16 + part.readUInt32BE(12) * 12);
  for (let at = 16; at + 12 <= end; at += 12) {
    if (code <= part.readUInt32BE(at + 4)) return code >= part.readUInt32BE(at);
  }
  return false;
}

/** Format 4: four lists side by side (last character, first, delta, offset). Glyph 0 means none. */
function inSegments(part: Buffer, code: number): boolean {
  // A damaged table points past its own end.
  const word = (at: number): number => (at + 2 <= part.length ? part.readUInt16BE(at) : 0);
  const length = word(6);
  for (let at = 0; at < length; at += 2) {
    if (code > word(14 + at)) continue;
    const first = word(16 + length + at);
    if (code < first) return false;
    const offsetAt = 16 + length * 3 + at;
    const offset = word(offsetAt);
    if (offset > 0) return word(offsetAt + offset + (code - first) * 2) !== 0;
    return (code + word(16 + length * 2 + at)) % 0x10000 !== 0;
  }
  return false;
}
