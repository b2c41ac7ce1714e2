import { createCanvas, ImageData, type Path2D, PngFilter, type SKRSContext2D } from '@napi-rs/canvas';
import { Refusal } from '../../text/refusal.ts';
import { encodeGif } from '../gif.ts';
import { encodePng } from '../png.ts';
import { type Box, createRaster, crop, pixelsOf, type Raster } from '../raster.ts';
import type { Budget } from './budget.ts';
import { type Color, rgba, toPixel } from './color.ts';
import { type Paint, type Point, stretchOf, styleOf } from './gradient.ts';
import { rectangle } from './shapes.ts';

export type FileType = 'png' | 'jpeg' | 'webp' | 'gif';

export interface Turn {
  /** Clockwise. */
  readonly degrees: number;
  readonly about: Point;
}

export interface Manner {
  readonly turn?: Turn;
  /** How it meets what is there, in the canvas's words. It is laid over it unless given. */
  readonly blend?: 'source-in' | 'source-atop' | 'destination-in' | 'destination-out';
  /** From 0 to 1. */
  readonly strength?: number;
}

const QUALITY = 92;
/** On gradients this is four times as quick as the canvas's default, for a file of much the same size. */
const PACKING = { compressionLevel: 4, filters: PngFilter.Sub };
/** Reaching one pixel on a canvas costs about as much as copying this many off it and back. */
const PIXELS_A_TOUCH = 4096;

/**
 * An image that can be drawn on. Shapes need a canvas, and work on many pixels needs plain memory, so its pixels are
 * in whichever was needed last.
 */
export class Surface {
  readonly kind = 'image';
  readonly budget: Budget;
  #width: number;
  #height: number;
  #pixels: Raster | SKRSContext2D | undefined;
  /** Single pixels read or set since the canvas was last drawn with. */
  #touches = 0;

  /** Transparent. */
  constructor(budget: Budget, width: number, height: number) {
    this.budget = budget;
    this.#width = Math.round(width);
    this.#height = Math.round(height);
    budget.spend(this.#width, this.#height);
  }

  /** The surface takes the raster over, and may change it. */
  static of(budget: Budget, raster: Raster): Surface {
    const surface = new Surface(budget, raster.width, raster.height);
    surface.#pixels = raster;
    return surface;
  }

  get width(): number {
    return this.#width;
  }

  get height(): number {
    return this.#height;
  }

  /** Its own pixels, to read or change until it is next drawn with. */
  get raster(): Raster {
    const { width, height } = this;
    const pixels = this.#pixels ?? createRaster(width, height);
    this.#pixels = 'data' in pixels ? pixels : { width, height, data: pixels.getImageData(0, 0, width, height).data };
    return this.#pixels;
  }

  get context(): SKRSContext2D {
    this.#touches = 0;
    if (this.#canvas) return this.#canvas;
    const context = createCanvas(this.width, this.height).getContext('2d');
    if (this.#pixels) context.putImageData(new ImageData(this.raster.data, this.width, this.height), 0, 0);
    this.#pixels = context;
    return context;
  }

  get #canvas(): SKRSContext2D | undefined {
    return this.#pixels && !('data' in this.#pixels) ? this.#pixels : undefined;
  }

  /** The canvas to reach one pixel on, until so many have been that plain memory is quicker. */
  #touch(): SKRSContext2D | undefined {
    return ++this.#touches * PIXELS_A_TOUCH < this.width * this.height ? this.#canvas : undefined;
  }

  /** Takes over another's size and pixels, so that all who hold this one see the change. */
  become(other: Surface): void {
    [this.#width, this.#height, this.#pixels] = [other.#width, other.#height, other.#pixels];
  }

  /** A copy of one part, or of the whole. */
  part(x = 0, y = 0, width = this.width, height = this.height): Surface {
    const part = new Surface(this.budget, width, height);
    if (this.#canvas) part.paste(this, [-x, -y]);
    else part.#pixels = crop(this.raster, x, y, part.width, part.height);
    return part;
  }

  pixel(x: number, y: number): Color {
    const { data } = this.#touch()?.getImageData(x, y, 1, 1) ?? crop(this.raster, x, y, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha = 0] = data;
    return rgba(red, green, blue, alpha);
  }

  setPixel(x: number, y: number, color: Color): void {
    // A canvas multiplies a colour by its alpha, and would give a faint one back changed.
    const canvas = color.alpha > 0 && color.alpha < 255 ? undefined : this.#touch();
    if (!canvas) pixelsOf(this.raster)[y * this.width + x] = toPixel(color);
    else {
      const bytes = Uint8ClampedArray.of(color.red, color.green, color.blue, Math.round(color.alpha));
      canvas.putImageData(new ImageData(bytes, 1, 1), x, y);
    }
  }

  /** A gradient turns with the shape. */
  fill(shape: Path2D, paint: Paint, manner: Manner = {}): void {
    const reach = Math.hypot(this.width, this.height) + 2 * Math.hypot(...(manner.turn?.about ?? [0]));
    const style = styleOf(paint, this.context, reach);
    const stretch = stretchOf(paint);
    this.#draw(manner, (context) => {
      if (stretch !== 1) context.scale(1, stretch);
      context.fillStyle = style;
      context.fill(stretch === 1 ? shape : shape.transform({ a: 1, b: 0, c: 0, d: 1 / stretch, e: 0, f: 0 }));
    });
  }

  cover(paint: Paint, manner?: Manner): void {
    this.fill(rectangle([0, 0], [this.width, this.height]), paint, manner);
  }

  paste(source: Surface, [x, y]: Point, manner: Manner = {}): void {
    this.#draw(manner, (context) => {
      context.imageSmoothingEnabled = (manner.turn?.degrees ?? 0) % 90 !== 0;
      context.drawImage(source.context.canvas, x, y);
    });
  }

  /** Pastes a part of the source over the whole of this one. */
  stretch(source: Surface, { x, y, width, height }: Box, isSmooth: boolean, manner: Manner = {}): void {
    this.#draw(manner, (context) => {
      context.imageSmoothingEnabled = isSmooth;
      context.drawImage(source.context.canvas, x, y, width, height, 0, 0, this.width, this.height);
    });
  }

  /** Keeps the image where the mask is opaque. */
  mask(mask: Surface): void {
    if (mask.width !== this.width || mask.height !== this.height) {
      throw new Refusal(
        `The mask is ${mask.width} by ${mask.height} pixels, but the image is ${this.width} by ${this.height}. ` +
          'Resize one of them to the same size.',
      );
    }
    this.paste(mask, [0, 0], { blend: 'destination-in' });
  }

  /** Keeps only what lies inside the shape. */
  cut(shape: Path2D): void {
    shape.rect(-1, -1, this.width + 2, this.height + 2);
    this.#draw({ blend: 'destination-out' }, (context) => {
      context.fillStyle = '#000000';
      context.fill(shape, 'evenodd');
    });
  }

  encode(type: FileType): Promise<Buffer> {
    if (type === 'gif') return encodeGif([this.raster], 0);
    if (type !== 'png') return this.context.canvas.encode(type, QUALITY);
    return this.#canvas?.canvas.encode('png', PACKING) ?? encodePng(this.raster);
  }

  #draw({ turn, blend, strength }: Manner, draw: (context: SKRSContext2D) => void): void {
    const { context } = this;
    context.save();
    if (blend) context.globalCompositeOperation = blend;
    if (strength !== undefined) context.globalAlpha = strength;
    if (turn) {
      const [x, y] = turn.about;
      context.translate(x, y);
      context.rotate((turn.degrees * Math.PI) / 180);
      context.translate(-x, -y);
    }
    draw(context);
    context.restore();
  }
}
