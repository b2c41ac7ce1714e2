const ZLIB_HEADER = 0x7801;
/** Small enough to come from Node's pool of buffers. */
const FIRST_ROOM = 4000;
/** Holds a pixel, a filter byte and the end of the stream. */
const SPARE_ROOM = 64;
const ADLER = 65_521;
/** The checksum's sums are reduced only when they pass this, far short of where a number loses digits. */
const STILL_EXACT = 2 ** 40;
const END_OF_BLOCK = 256;
const SHORTEST_COPY = 3;
const LONGEST_COPY = 258;
/** How far back a copy starts, in the form of `packed`. */
const ONE_BACK = (0b00000 << 5) | 5;
const FOUR_BACK = (0b11000 << 5) | 5;

/** Deflate's fixed Huffman code for a symbol, with its bits in the order they are written. */
function codeOf(symbol: number): [code: number, bits: number] {
  const [first, code, bits] =
    symbol < 144 ? [0, 0x30, 8] : symbol < 256 ? [144, 0x190, 9] : symbol < 280 ? [256, 0, 7] : [280, 0xc0, 8];
  const digits = (code + symbol - first).toString(2).padStart(bits, '0');
  return [Number.parseInt([...digits].reverse().join(''), 2), bits];
}

/** The length of a copy: a symbol for a range of lengths, then the place in that range. */
function copyOf(length: number): [code: number, bits: number] {
  const over = Math.max(0, length - SHORTEST_COPY);
  const extra = length === LONGEST_COPY ? 0 : Math.max(0, 29 - Math.clz32(over));
  const [code, bits] = codeOf(length === LONGEST_COPY ? 285 : 257 + extra * 4 + (over >> extra));
  return [code | ((over % 2 ** extra) << bits), bits + extra];
}

/** A code above five bits that say how long it is. */
const packed = ([code, bits]: [number, number]): number => (code << 5) | bits;
const SYMBOLS = Int32Array.from({ length: END_OF_BLOCK + 1 }, (_, symbol) => packed(codeOf(symbol)));
const COPIES = Int32Array.from({ length: LONGEST_COPY + 1 }, (_, length) => packed(copyOf(length)));

/** A zlib stream made straight from runs of equal pixels. With zlib itself, this was a third of a preview's time. */
export class RunLengthStream {
  #bytes = Buffer.allocUnsafe(FIRST_ROOM);
  #view = viewOf(this.#bytes);
  #length = this.#bytes.writeUInt16BE(ZLIB_HEADER);
  /** The stream is one block: the last, with fixed codes. */
  #held = 0b011;
  #heldBits = 3;
  /** The two halves of the Adler-32 checksum. */
  #sum = 1;
  #sumOfSums = 0;

  get length(): number {
    return this.#length;
  }

  addByte(byte: number): void {
    this.#put(SYMBOLS[byte] ?? 0);
    this.#sum += byte;
    this.#sumOfSums += this.#sum;
  }

  addPixels(pixel: number, count: number): void {
    if (count === 0) return;
    const needed = this.#length + (count >> 4) + SPARE_ROOM;
    if (needed > this.#bytes.length) this.#grow(needed * 4);
    if (this.#sumOfSums > STILL_EXACT) this.#reduceSums();
    if (pixel === 0) {
      this.#put(SYMBOLS[0] ?? 0);
      this.#copy(count * 4 - 1, ONE_BACK);
      this.#sumOfSums += count * 4 * this.#sum;
      return;
    }
    let sum = 0;
    let sumOfSums = 0;
    for (let shift = 0; shift < 32; shift += 8) {
      this.#put(SYMBOLS[(pixel >> shift) & 255] ?? 0);
      sum += (pixel >> shift) & 255;
      sumOfSums += sum;
    }
    this.#copy((count - 1) * 4, FOUR_BACK);
    this.#sumOfSums += count * (4 * this.#sum + sumOfSums + 2 * sum * (count - 1));
    this.#sum += count * sum;
  }

  end(): Buffer {
    this.#put(SYMBOLS[END_OF_BLOCK] ?? 0);
    if (this.#heldBits > 0) this.#length++;
    this.#reduceSums();
    return this.#bytes.subarray(0, this.#bytes.writeUInt32BE(this.#sumOfSums * 0x10000 + this.#sum, this.#length));
  }

  #grow(room: number): void {
    this.#bytes = Buffer.concat([this.#bytes], room);
    this.#view = viewOf(this.#bytes);
  }

  #reduceSums(): void {
    this.#sum %= ADLER;
    this.#sumOfSums %= ADLER;
  }

  #copy(length: number, distance: number): void {
    for (let left = length; left > 0; ) {
      // The last piece must not be left too short.
      const piece = left <= LONGEST_COPY ? left : Math.min(LONGEST_COPY, left - SHORTEST_COPY);
      this.#put(COPIES[piece] ?? 0);
      this.#put(distance);
      left -= piece;
    }
  }

  /** Writes four bytes, of which only the full ones are kept. That is quicker than asking how many there are. */
  #put(code: number): void {
    const held = this.#held | ((code >> 5) << this.#heldBits);
    const bits = this.#heldBits + (code & 31);
    this.#view.setInt32(this.#length, held, true);
    this.#length += bits >> 3;
    this.#held = held >> (bits & ~7);
    this.#heldBits = bits & 7;
  }
}

const viewOf = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
