import type { APIActionRowComponent, APIComponentInMessageActionRow, APIEmbed, BaseMessageOptions } from 'discord.js';
import { LIMITS } from './post.ts';

/** What Herald says outside the relay: an answer to a command, or a notice. It never pings. */
export interface Reply {
  /** Markdown: write people's words into it with `format(runs, 'markdown')`. */
  readonly content?: string;
  readonly embeds?: readonly APIEmbed[];
  readonly files?: readonly { readonly name: string; readonly bytes: Buffer; readonly alt?: string }[];
  readonly components?: readonly APIActionRowComponent<APIComponentInMessageActionRow>[];
}

export function messageOf(reply: Reply): BaseMessageOptions {
  return {
    content: reply.content ?? '',
    embeds: reply.embeds ?? [],
    components: reply.components ?? [],
    files: reply.files?.map(({ name, bytes, alt }) => ({
      name,
      attachment: bytes,
      description: alt?.slice(0, LIMITS.alt),
    })),
    allowedMentions: { parse: [] },
  };
}
