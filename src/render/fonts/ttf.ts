import { subtle } from 'node:crypto';
import type { SKRSContext2D } from '@napi-rs/canvas';
import { z } from 'zod';
import { Refusal } from '../../text/refusal.ts';
import { loadCanvas } from '../canvas.ts';
import type { PackStack } from '../packs/stack.ts';
import type { Raster } from '../raster.ts';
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
  readonly family: string;
}

export function ttf({ file, size, oversample, shift, skip }: z.infer<typeof ttfEntry>, stack: PackStack): Provider {
  const em = Math.max(1, Math.round(size * oversample));
  let loading: Promise<Typeface | undefined> | undefined;

  return async (code) => {
    const character = String.fromCodePoint(code);
    if (skip.includes(character)) return undefined;
    loading ??= stack.load(file, 'font/', openTypeface);
    const typeface = await loading;
    if (!typeface?.holds(code)) return undefined;

    const { drawn, pen, width } = await drawCharacter(character, `${em}px "${typeface.family}"`);
    const advance = Math.round(width) / oversample;
    const cell = { x: 0, y: 0, width: drawn.width, height: drawn.height };
    const part = await inkedPart(drawn, cell);
    if (!part) return { advance, offset: 1 };
    const [x, y] = [shift[0] - pen.x / oversample, shift[1] + BASELINE - pen.y / oversample];
    return { advance, offset: 1, ink: inkOf(drawn, cell, part, x, y, 1 / oversample) };
  };
}

async function drawCharacter(
  character: string,
  font: string,
): Promise<{ drawn: Raster; pen: { x: number; y: number }; width: number }> {
  const { createCanvas } = await loadCanvas();
  const pencil = (width: number, height: number): SKRSContext2D =>
    Object.assign(createCanvas(width, height).getContext('2d'), { font, fillStyle: '#ffffff' });
  const metrics = pencil(1, 1).measureText(character);
  const room = (reach: number): number => Math.min(LARGEST_EM * 2, Math.max(0, Math.ceil(reach))) + 2;
  const pen = { x: room(metrics.actualBoundingBoxLeft), y: room(metrics.actualBoundingBoxAscent) };
  const [width, height] = [
    pen.x + room(metrics.actualBoundingBoxRight),
    pen.y + room(metrics.actualBoundingBoxDescent),
  ];
  const context = pencil(width, height);
  context.fillText(character, pen.x, pen.y);
  // Taken out of the canvas's own object, whose every property is a slow native call.
  return { drawn: { width, height, data: context.getImageData(0, 0, width, height).data }, pen, width: metrics.width };
}

async function openTypeface(bytes: Buffer): Promise<Typeface> {
  const entry = bytes.subarray(0, 12 + bytes.readUInt16BE(4) * 16).indexOf('cmap');
  if (entry < 0) throw new Refusal('It is not a TrueType font.');
  const start = bytes.readUInt32BE(entry + 8);
  const holds = characterMap(Buffer.from(bytes.subarray(start, start + bytes.readUInt32BE(entry + 12))));

  // The canvas keeps one list of fonts for the whole process. Named by content, a reloaded font is not added twice.
  const { GlobalFonts } = await loadCanvas();
  const family = `pack-${Buffer.from(await subtle.digest('SHA-1', new Uint8Array(bytes))).toString('hex')}`;
  if (!GlobalFonts.has(family) && !GlobalFonts.register(bytes, family)) throw new Refusal('It is not a TrueType font.');
  return { holds, family };
}
