import { createCanvas } from '@napi-rs/canvas';
import { BASELINE } from '../fonts/glyph.ts';
import type { Budget } from './budget.ts';
import { GAME_EM, GameText, type Typeset } from './game-text.ts';
import type { Point } from './gradient.ts';
import { Surface } from './surface.ts';
import { thickened } from './thicken.ts';

export const GAME_FONT = 'Minecraft';
const GAME_LINE = 9;

export interface Wording {
  readonly text: string;
  readonly font: string;
  /** The font's em, in pixels. */
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikethrough: boolean;
}

/** White letters, and where their corner lies from the top left of the text. */
export interface Stencil {
  readonly image: Surface;
  readonly at: Point;
}

/** Plain text set in one font. Its measures are in pixels. */
export interface Lettering {
  readonly width: number;
  readonly height: number;
  readonly ascent: number;
  readonly descent: number;
  /** The letters, made thicker by `spread` on every side. */
  stencil(budget: Budget, spread: number): Promise<Stencil>;
}

export async function letter(wording: Wording, typeset: Typeset): Promise<Lettering> {
  return wording.font === GAME_FONT ? inGameFont(wording, typeset) : inTrueType(wording);
}

async function inGameFont(wording: Wording, typeset: Typeset): Promise<Lettering> {
  const { text, size, bold, italic, underline, strikethrough } = wording;
  const run = {
    text,
    bold: bold || undefined,
    italic: italic || undefined,
    underlined: underline || undefined,
    strikethrough: strikethrough || undefined,
  };
  // A section sign and the letter after it would be taken for a code if they shared a run.
  const set = new GameText(await typeset(text.split(/(?<=§)/).map((part) => ({ ...run, text: part }))));
  const scale = size / GAME_EM;
  const scaled = (length: number): number => Math.round(length * scale);
  return {
    width: scaled(set.width),
    height: scaled(set.height),
    ascent: scaled(BASELINE),
    descent: scaled(GAME_LINE) - scaled(BASELINE),
    async stencil(budget, spread) {
      const { ink } = set;
      const reach = Math.ceil(spread);
      const image = thickened(await set.draw(budget, ink, scale), reach);
      return { image, at: [scaled(ink.x) - reach, scaled(ink.y) - reach] };
    },
  };
}

function inTrueType({ text, font: family, size, bold, italic, underline, strikethrough }: Wording): Lettering {
  const font = `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${size}px "${family}"`;
  const ruler = Object.assign(createCanvas(1, 1).getContext('2d'), { font });
  const lines = text.split('\n').map((words) => ({ words, width: words ? ruler.measureText(words).width : 0 }));
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = ruler.measureText('x');
  const [ascent, descent] = [Math.ceil(fontBoundingBoxAscent), Math.ceil(fontBoundingBoxDescent)];
  const width = Math.ceil(lines.reduce((most, line) => Math.max(most, line.width), 0));
  const height = lines.length * (ascent + descent);
  const rules = [...(underline ? [size / 10] : []), ...(strikethrough ? [-size * 0.3] : [])];

  async function stencil(budget: Budget, spread: number): Promise<Stencil> {
    // Slanted and ornate letters reach outside their lines.
    const margin = Math.ceil(size / 3 + spread);
    const image = new Surface(budget, width + margin * 2, height + margin * 2);
    const pen = { font, fillStyle: '#ffffff', strokeStyle: '#ffffff', lineJoin: 'round', lineWidth: spread * 2 };
    const context = Object.assign(image.context, pen);
    const thickness = Math.max(1, Math.round(size / 14));
    for (const [index, line] of lines.entries()) {
      const baseline = margin + index * (ascent + descent) + ascent;
      context.fillText(line.words, margin, baseline);
      if (spread > 0) context.strokeText(line.words, margin, baseline);
      for (const drop of rules) {
        const top = Math.round(baseline + drop) - spread;
        context.fillRect(margin - spread, top, line.width + spread * 2, thickness + spread * 2);
      }
    }
    return { image, at: [-margin, -margin] };
  }
  return { width, height, ascent, descent, stencil };
}
