const words = (...values) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const zeros = (count) => new Array(count).fill(0);

/** A font of 800 units to the em with one glyph, for A and B: a box 100 in, 300 wide and 500 tall, that advances 600. */
export function boxFont() {
  const box = words(1, 100, 0, 400, 500, 3, 0, 0x0101, 0x0101, 100, 0, 300, 0, 0, 500, 0, -500, 0);
  const tables = Object.entries({
    cmap: words(0, 1, 3, 1, 0, 12, 4, 40, 0, 6, 4, 1, 2, 65, 66, 0xffff, 0, 65, 66, 0xffff, -64, -65, 1, 0, 0, 0),
    glyf: box,
    head: words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 800, ...zeros(8), 100, 0, 400, 500, 0, 8, 2, 0, 0, 0),
    hhea: words(1, 0, 700, -100, 0, 600, 0, 0, 400, 1, ...zeros(7), 2),
    hmtx: words(600, 0, 600, 100),
    loca: words(0, 0, box.length / 2, 0),
    maxp: words(1, 0, 2, 4, 1, 0, 0, 2, ...zeros(8)),
    name: words(0, 1, 18, 3, 1, 0x409, 1, 2, 0, 66),
  });
  let offset = 12 + tables.length * 16;
  const directory = tables.map(([tag, table]) => {
    offset += table.length;
    return Buffer.concat([Buffer.from(tag), words(0, 0, 0, offset - table.length, 0, table.length)]);
  });
  return Buffer.concat([words(1, 0, tables.length, 128, 3, 0), ...directory, ...tables.map(([, table]) => table)]);
}
