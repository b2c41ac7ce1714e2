// The drawing process. It is started with an empty environment, and gets all that it needs by asking the bot.

import { type Banner, drawBanner } from '../render/banner/banner.ts';
import { shrink } from '../render/drawing/average.ts';
import { type BlockSize, blockText } from '../render/drawing/block-text.ts';
import { Budget } from '../render/drawing/budget.ts';
import { typesetWith } from '../render/drawing/game-text.ts';
import { type FileType, Surface } from '../render/drawing/surface.ts';
import { decodeUpright } from '../render/drawing/upright.ts';
import { PackStack } from '../render/packs/stack.ts';
import { MAX_SIDE, type Raster } from '../render/raster.ts';
import { Resources } from '../render/resources.ts';
import { compile } from '../script/grammar/program.ts';
import { type Inputs, runScript } from '../script/run.ts';
import type { Host } from '../script/session.ts';
import type { WritableDialect } from '../text/dialect.ts';
import { format } from '../text/format.ts';
import type { Head } from '../text/run.ts';
import { joinLines } from '../text/runs.ts';
import { aligned, Line, type Lookups, type Message } from './line.ts';

const bot = new Line<Lookups>(
  (message) => process.send?.(message),
  (name, input) => {
    answers.clear();
    return jobs[name as keyof Jobs](input);
  },
);

/** What the job in hand has asked already, so that a loop costs the bot one question. */
const answers = new Map<string, Promise<unknown>>();

function once<T>(question: readonly unknown[], ask: () => Promise<T>): Promise<T> {
  const key = JSON.stringify(question);
  if (!answers.has(key)) answers.set(key, ask());
  return answers.get(key) as Promise<T>;
}

const face = async (head: Head): Promise<Raster> => aligned(await once(['face', head], () => bot.call('face', head)));
const file = (name: string): Promise<Uint8Array> => once(['file', name], () => bot.call('file', name));
const picture = (name: string): Promise<Raster> => once(['picture', name], async () => jobs.inline(await file(name)));

// The bot has the same packs, and has already warned of their faults.
const stack = await PackStack.open(process.argv.slice(2), () => {});

const host: Host = {
  typeset: typesetWith(new Resources(stack, picture), face),
  file,
  fonts: (name) => once(['fonts', name], () => bot.call('fonts', name)),
  download: (url) => once(['download', url], () => bot.call('download', url)),
  face: (name) => face({ type: 'head', name, hat: true }),
  title: (player) => once(['title', player], () => bot.call('title', player)),
};

const jobs = {
  /** Loads what the first job would otherwise wait for. */
  warm: async () => void (await runScript('set {_a} to formatted text "a"\npaste {_a} on {_a}', {}, host)),
  memory: () => process.memoryUsage.rss(),
  check(source: string): string[] {
    const notes: string[] = [];
    compile(source, notes);
    return notes;
  },
  script: ({ source, ...inputs }: Inputs & { source: string }) => runScript(source, inputs, host),
  banner: async (banner: Banner) =>
    (await drawBanner({ ...banner, face: banner.face && aligned(banner.face) }, host.typeset)).encode('png'),
  /** The code is written here too, since for the largest picture that would hold up the bot. */
  async blocks({ bytes, dialect, ...size }: BlockSize & { bytes: Uint8Array; dialect: WritableDialect }) {
    const blocks = blockText(await decodeUpright(bytes), size);
    return { ...blocks, code: format(joinLines(blocks.lines), dialect) };
  },
  /** For a line of text: 32 pixels is its height at the usual scale. */
  inline: async (bytes: Uint8Array): Promise<Raster> => shrink(await decodeUpright(bytes), MAX_SIDE, 32),
  async convert({ bytes, type, side = MAX_SIDE }: { bytes: Uint8Array; type: FileType; side?: number }) {
    return Surface.of(new Budget(), shrink(await decodeUpright(bytes), side, side)).encode(type);
  },
};

export type Jobs = typeof jobs;

process.on('message', (message: Message) => bot.receive(message));
process.on('disconnect', () => process.exit());
