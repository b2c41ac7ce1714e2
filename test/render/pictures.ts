import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { zipSync } from 'fflate';
import { encodePng } from '../../src/render/png.ts';
import { rasterOf } from '../../src/render/raster.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { parse } from '../../src/text/parse.ts';
import { scratchFolder } from '../scratch.ts';

/** White, its shadow, and the colours that these tests use. */
const INKS = { '#': '#ffffffff', s: '#3f3f3fff', r: '#ff0000ff', g: '#00ff00ff', b: '#0000ffff', k: '#000000ff' };

export const builtIn = await Renderer.open();

export function colorAt({ data, width }, x, y) {
  return `#${Buffer.from(data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)).toString('hex')}`;
}

/** A raster as rows of characters, without the blank rows at its foot. */
export function art(raster) {
  const mark = (color) => Object.keys(INKS).find((key) => INKS[key] === color) ?? (color.endsWith('00') ? '.' : '?');
  const rows = Array.from({ length: raster.height }, (_, y) =>
    Array.from({ length: raster.width }, (_, x) => mark(colorAt(raster, x, y))).join(''),
  );
  return rows.slice(0, rows.findLastIndex((row) => /[^.]/.test(row)) + 1);
}

/** The box around the pixels of one colour, as [x, y, width, height]. */
export function boxOf(raster, color) {
  const wanted = Buffer.from(color.slice(1).padEnd(8, 'f'), 'hex').readUInt32LE();
  const places = [];
  new Uint32Array(raster.data.buffer).forEach((pixel, at) => {
    if (pixel === wanted) places.push(at);
  });
  if (places.length === 0) return undefined;
  const [xs, ys] = [places.map((at) => at % raster.width), places.map((at) => Math.floor(at / raster.width))];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return [x, y, Math.max(...xs) - x + 1, Math.max(...ys) - y + 1];
}

export function plain(text, options = {}, renderer = builtIn) {
  return renderer.raster(typeof text === 'string' ? parse(text) : text, { scene: 'plain', scale: 1, ...options });
}

/** How far a text moves the pen: measured from a red bar before it to a green one after it. */
export async function advanceOf(text, style = {}, renderer = builtIn) {
  const bar = (color) => ({ text: '|', color, shadow: '#00000000' });
  const raster = await plain([bar('#ff0000'), { text, ...style }, bar('#00ff00')], { scale: 2 }, renderer);
  return (boxOf(raster, '#00ff00')[0] - boxOf(raster, '#ff0000')[0]) / 2 - 2;
}

export const sheet = (rows, colors = {}) => encodePng(rasterOf(rows, { ...INKS, ...colors }));

/** Read by a decoder that is not Herald's. */
export async function readOnCanvas(bytes) {
  const image = await loadImage(bytes);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** Cuts a GIF of Herald's into single frames, which the canvas can read. */
export async function readGif(bytes) {
  const frames = [];
  for (let start = 32; bytes[start] === 0x21; ) {
    let end = start + 19 + (6 << (bytes[start + 17] & 7));
    while (bytes[end] > 0) end += bytes[end] + 1;
    const alone = Buffer.concat([bytes.subarray(0, 13), bytes.subarray(start, end + 1), Buffer.of(0x3b)]);
    frames.push({ raster: await readOnCanvas(alone), delayMs: bytes.readUInt16LE(start + 4) * 10 });
    start = end + 1;
  }
  return frames;
}

function bytesOf(content) {
  return content instanceof Uint8Array
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
}

/** `files` are named by their paths below assets/. */
export async function folderPack(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, 'assets', name)), { recursive: true });
    await writeFile(join(folder, 'assets', name), bytesOf(await content));
  }
  return folder;
}

export function zipOf(files, prefix = '', options = {}) {
  const entries = Object.entries(files).map(([name, content]) => [prefix + name, bytesOf(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

export async function savedAs(name, bytes) {
  const path = join(scratchFolder(), name);
  await writeFile(path, bytes);
  return path;
}

/** A renderer with one pack whose default font has these providers, and what it warns about. */
export async function withFont(providers, files = {}) {
  const warnings = [];
  const pack = await folderPack({ 'minecraft/font/default.json': { providers }, ...files });
  return { renderer: await Renderer.open({ packs: [pack], warn: (message) => warnings.push(message) }), warnings };
}
