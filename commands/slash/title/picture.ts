import type { Run } from '../../../src/text/run.ts';
import { joinLines } from '../../../src/text/runs.ts';
import { plainText } from '../../../src/text/spell.ts';
import { type Draft, lookOf, prefixOf } from '../../../src/titles/title.ts';
import type { Context, Reply } from '../declaration.ts';
import { asTyped } from '../replies.ts';

/** Lines of text as a picture in a tooltip's frame, with their words as its alt text. */
export async function pictureOf(
  lines: readonly (readonly Run[])[],
  { renderer }: Context,
  scale = 4,
): Promise<Reply['files']> {
  const runs = joinLines(lines);
  const { bytes } = await renderer.draw(runs, { scene: 'tooltip', scale, hovers: false });
  return [{ name: 'title.png', bytes, alt: plainText(runs) }];
}

export const wornBy = (name: string, title: readonly Run[]): Run[] => [...prefixOf(title), { text: name }];

/** How a title is named in a sentence. */
export function mention(title: Draft, { translate }: Pick<Context, 'translate'>, tier?: number): string {
  return `**${asTyped(lookOf(title, tier, translate).words || title.id)}** (\`${title.id}\`)`;
}
