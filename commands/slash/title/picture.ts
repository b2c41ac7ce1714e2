import { format } from '../../../src/text/format.ts';
import type { Run } from '../../../src/text/run.ts';
import { runsOf, type Title } from '../../../src/titles/title.ts';
import type { Context, Reply } from '../declaration.ts';
import { asTyped } from '../replies.ts';
import type { Holder } from './holder.ts';

/** A sentence, with a picture of the title as it is worn. */
export async function titleReply(
  content: string,
  { title, wearer }: { title?: Title; wearer?: Pick<Holder, 'name' | 'player'> },
  { renderer }: Context,
): Promise<Reply> {
  const parts: Run[][] = [];
  if (wearer?.player) parts.push([{ object: { type: 'head', name: wearer.name, id: wearer.player.uuid, hat: true } }]);
  if (title) parts.push(runsOf(title));
  if (wearer) parts.push([{ text: wearer.name }]);
  const runs = parts.flatMap((part, index) => (index === 0 ? part : [{ text: ' ' }, ...part]));

  const { bytes } = await renderer.draw(runs, { scene: 'tooltip', scale: 4 });
  const alt = format(
    runs.filter((run) => 'text' in run),
    'plain',
  ).trim();
  return { content, files: [{ name: 'title.png', bytes, alt }] };
}

/** How a title is named in a sentence. */
export function mention(title: Title): string {
  return `**${asTyped(format(runsOf(title), 'plain').trim())}** (\`${title.id}\`)`;
}
