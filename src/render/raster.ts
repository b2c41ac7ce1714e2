/** Pixels row by row, four bytes each: red, green, blue and straight (not premultiplied) alpha. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}
