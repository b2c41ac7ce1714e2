import { extname } from 'node:path';
import { parse } from '../../src/text/parse.ts';
import { decodeSaved } from '../../src/text/saved.ts';
import { readInputFile, writeOutputFile } from './input.ts';
import { openRenderer } from './render-setup.ts';
import { tell } from './tell.ts';

export interface ScriptFlags {
  readonly output: string;
  readonly player: string;
  readonly text?: string;
  readonly title?: string;
  readonly pack?: readonly string[];
}

export async function renderScriptToFile(
  path: string,
  { output, player, text, title = '', pack = [] }: ScriptFlags,
): Promise<void> {
  const source = await decodeSaved(await readInputFile(path), (doubt) => tell(`${path}: ${doubt}`));
  const { studio } = await openRenderer(pack);
  const { last, emojis, notes } = await studio.run(source, { player, text, title: parse(title), isStaff: true });
  const wanted = /^\.(png|gif)$/i.exec(extname(output))?.[1]?.toLowerCase();
  const isRight = !wanted || last.name.toLowerCase().endsWith(wanted);
  await writeOutputFile(
    output,
    isRight ? last.bytes : await studio.convert(last.bytes, wanted === 'gif' ? 'gif' : 'png'),
  );
  for (const note of notes) tell(note);
  if (!isRight && /\.gif$/i.test(last.name))
    tell('Only the first frame is written. End the name in .gif for all of them.');
  if (emojis.length > 0) tell('Emojis are created only in Discord, with /preview script.');
}
