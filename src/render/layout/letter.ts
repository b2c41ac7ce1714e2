import type { Hover, Style } from '../../text/run.ts';
import type { Glyph } from '../fonts/glyph.ts';
import { pixelOf } from '../raster.ts';

/** A style made ready for drawing: its colours are pixels, and it always has the same keys, which is quicker. */
export interface Look {
  readonly color: number | undefined;
  readonly shadow: number | undefined;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underlined: boolean;
  readonly strikethrough: boolean;
  readonly hover: Hover | undefined;
}

export interface Letter {
  readonly glyph: Glyph;
  readonly look: Look;
  readonly advance: number;
  /** Empty for a head or a sprite. */
  readonly character: string;
  readonly opensRun: boolean;
  /** What an obfuscated letter shows instead. */
  readonly disguises: readonly Glyph[] | undefined;
}

export function lookOf({ color, shadow, bold, italic, underlined, strikethrough, hover }: Style): Look {
  return {
    color: color === undefined ? undefined : pixelOf(color),
    shadow: shadow === undefined ? undefined : pixelOf(shadow),
    bold: bold === true,
    italic: italic === true,
    underlined: underlined === true,
    strikethrough: strikethrough === true,
    hover,
  };
}

export function letterOf(
  glyph: Glyph,
  look: Look,
  opensRun: boolean,
  character = '',
  disguises?: readonly Glyph[],
): Letter {
  return { glyph, look, advance: glyph.advance + (look.bold ? glyph.offset : 0), character, opensRun, disguises };
}
