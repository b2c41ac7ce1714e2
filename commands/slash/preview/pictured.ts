import { LIMITS } from '../../../src/discord/post.ts';
import type { Picture } from '../../../src/render/renderer.ts';
import { shorten } from '../../../src/text/shorten.ts';
import type { Reply } from '../declaration.ts';
import { asTyped } from '../replies.ts';

/** Notes in Discord's small print, a line each. They take less than half of a message. */
export function smallPrint(notes: readonly string[]): string {
  return shorten(notes.map((note) => `-# ${asTyped(shorten(note, 400))}`).join('\n'), 900);
}

/** A picture as a reply. `more` notes go before its own. */
export function pictured(
  name: string,
  { bytes, type, notes }: Picture,
  alt: string,
  more: readonly string[] = [],
): Required<Pick<Reply, 'content' | 'files'>> {
  return {
    content: smallPrint([...more, ...notes]),
    files: [{ name: `${name}.${type}`, bytes, alt: shorten(alt.trim() || `An empty ${name}`, LIMITS.alt) }],
  };
}
