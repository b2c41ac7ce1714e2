import type { SceneName } from '../../src/render/scenes/index.ts';
import type { ReadableDialect } from '../../src/text/dialect.ts';
import { parseLines } from '../../src/text/lines.ts';
import { warningsFor } from '../../src/text/warnings.ts';
import { readText, writeOutputFile } from './input.ts';
import { openRenderer } from './render-setup.ts';
import { tell } from './tell.ts';

export interface TextFlags {
  readonly output: string;
  readonly dialect: ReadableDialect;
  readonly scene: SceneName;
  readonly scale?: number;
  readonly pack?: readonly string[];
  readonly player?: string;
}

export async function renderTextToFile(
  argument: string,
  { output, dialect, scene, scale, pack = [], player }: TextFlags,
): Promise<void> {
  const text = await readText(argument);
  const lines = parseLines(text, dialect, { player, itemData: true });
  const { renderer } = await openRenderer(pack);
  const gif = /\.gif$/i.test(output);
  const { bytes, notes } = await renderer.draw(lines, { scene, scale, gif, animate: gif });
  await writeOutputFile(output, bytes);
  for (const message of [...warningsFor(text, dialect), ...notes]) tell(message);
}
