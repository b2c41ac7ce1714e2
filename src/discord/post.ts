import type { APIEmbed } from 'discord.js';
import { z } from 'zod';

export const LIMITS = { content: 2000, embeds: 10, description: 4096, embedText: 6000, heading: 256, alt: 1024 };

export const pictureSchema = z.object({ name: z.string(), base64: z.string(), alt: z.string() });
export type Picture = z.infer<typeof pictureSchema>;

/** A message for a channel, in values that can be stored. */
export const postSchema = z.object({
  content: z.string().optional(),
  embeds: z.array(z.custom<APIEmbed>((embed) => typeof embed === 'object')).optional(),
  pictures: z.array(pictureSchema).optional(),
  /** The only members whom it may notify. */
  pings: z.array(z.string()),
  /** Sends it through a webhook, under this name and picture. */
  sender: z.object({ name: z.string(), icon: z.string().optional() }).optional(),
});
export type Post = z.infer<typeof postSchema>;

/** The text of an embed that counts towards the limit for a whole message. */
export function wordsIn({ author, title, description, footer }: APIEmbed): string {
  return [author?.name, title, description, footer?.text].join('');
}

/** Leaves out those that Discord adds by itself, as previews of the links in `content`. */
export function writtenEmbeds(embeds: readonly APIEmbed[], content: string): APIEmbed[] {
  return embeds.filter(({ type = 'rich', url }) => type === 'rich' && !(url && content.includes(url)));
}

/** The same for a post and for the message that it became, whatever Discord trimmed. */
export function gistOf({ content = '', embeds = [] }: Pick<Post, 'content' | 'embeds'>): string {
  return (content + writtenEmbeds(embeds, content).map(wordsIn).join('')).replace(/[^\p{L}\p{N}]/gu, '');
}

/** Text in fixed-width letters. It cannot close the block early. */
export function codeBlock(text: string, language = ''): string {
  return `\`\`\`${language}\n${text.replace(/`(?=``)/g, '`\u200b')}\n\`\`\``;
}
