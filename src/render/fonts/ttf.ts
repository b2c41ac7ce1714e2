import { createHash } from 'node:crypto';
import type { SKRSContext2D } from '@napi-rs/canvas';
import { z } from 'zod';
import { Refusal } from '../../text/refusal.ts';
import { loadCanvas } from '../canvas.ts';
import type { PackStack } from '../packs/stack.ts';
import { characterMap, type Holds } from './character-map.ts';
import { BASELINE, inkedPart, inkOf, type Provider } from './glyph.ts';

const LARGEST_EM = 256;

export const ttfEntry = z
  .object({
    type: z.literal('ttf'),
    file: z.string(),
    size: z.number().positive().default(11),
    oversample: z.number().positive().default(1),
    shift: z.tuple([z.number(), z.number()]).default([0, 0]),
    skip: z.union([z.string(), z.array(z.string()).transform((rows) => rows.join(''))]).default(''),
  })
  .refine(({ size, oversample }) => size * oversample <= LARGEST_EM, `size times oversample is over ${LARGEST_EM}`);

interface Typeface {
  readonly holds: Holds;
  readonly context: SKRSContext2D;
}

export function ttf({ file, size, oversample, shift, skip }: z.infer<typeof ttfEntry>, stack: PackStack): Provider {
  const em = Math.max(1, Math.round(size * oversample));
  // The pen stands an em in from the left and two down, which leaves room for any overhang.
  const cell = { x: 0, y: 0, width: em * 4, height: em * 3 };
  let loading: Promise<Typeface | undefined> | undefined;

  return async (code) => {
    const character = String.fromCodePoint(code);
    if (skip.includes(character)) return undefined;
    loading ??= stack.load(file, 'font/', (bytes) => openTypeface(bytes, em, cell));
    const typeface = await loading;
    if (!typeface?.holds(code)) return undefined;

    const { context } = typeface;
    context.clearRect(0, 0, cell.width, cell.height);
    context.fillText(character, em, em * 2);
    const drawn = context.getImageData(0, 0, cell.width, cell.height);
    const advance = Math.round(context.measureText(character).width) / oversample;
    const part = await inkedPart(drawn, cell);
    if (!part) return { advance, offset: 1 };
    const [x, y] = [shift[0] - em / oversample, shift[1] + BASELINE - (em * 2) / oversample];
    return { advance, offset: 1, ink: inkOf(drawn, cell, part, x, y, 1 / oversample) };
  };
}

async function openTypeface(bytes: Buffer, em: number, cell: { width: number; height: number }): Promise<Typeface> {
  const entry = bytes.subarray(0, 12 + bytes.readUInt16BE(4) * 16).indexOf('cmap');
  if (entry < 0) throw new Refusal('It is not a TrueType font.');
  const start = bytes.readUInt32BE(entry + 8);
  const holds = characterMap(Buffer.from(bytes.subarray(start, start + bytes.readUInt32BE(entry + 12))));

  // The canvas keeps one list of fonts for the whole process. Named by content, a reloaded font is not added twice.
  const { createCanvas, GlobalFonts } = await loadCanvas();
  const family = `pack-${createHash('sha1').update(bytes).digest('hex')}`;
  if (!GlobalFonts.has(family) && !GlobalFonts.register(bytes, family)) throw new Refusal('It is not a TrueType font.');
  const context = createCanvas(cell.width, cell.height).getContext('2d');
  context.font = `${em}px "${family}"`;
  context.fillStyle = '#ffffff';
  return { holds, context };
}
