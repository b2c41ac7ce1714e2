import { Pace } from './pace.ts';
import { PALETTE_SIZE } from './palette.ts';

const LAST_CODE = 4095;

/** GIF's form of LZW. */
export class Compressor {
  /** The code for each known string plus one more index, or 0. */
  readonly #longer = new Uint16Array((LAST_CODE + 1) * PALETTE_SIZE);
  readonly #pace = new Pace();

  async compress(indices: Uint8Array, bits: number): Promise<Uint8Array> {
    const longer = this.#longer.fill(0);
    const clear = 1 << bits;
    const bytes = new Uint8Array(indices.length * 2 + 8);
    let [length, held, heldBits, last] = [0, 0, 0, clear + 1];
    // A code is as wide as the last one defined.
    const put = (code: number): void => {
      held |= code << heldBits;
      for (heldBits += 32 - Math.clz32(last); heldBits >= 8; heldBits -= 8, held >>= 8) bytes[length++] = held;
    };

    put(clear);
    let string = indices[0] ?? 0;
    for (let at = 1; at < indices.length; at++) {
      if (at % 32_768 === 0 && this.#pace.due) await this.#pace.rest();
      const index = indices[at] ?? 0;
      const known = longer[string * clear + index];
      if (known) {
        string = known;
        continue;
      }
      put(string);
      if (last < LAST_CODE) longer[string * clear + index] = ++last;
      else {
        put(clear);
        longer.fill(0, 0, (LAST_CODE + 1) * clear);
        last = clear + 1;
      }
      string = index;
    }
    put(string);
    last = Math.min(LAST_CODE, last + 1);
    put(clear + 1);
    bytes[length] = held;
    return bytes.subarray(0, length + Math.sign(heldBits));
  }
}
