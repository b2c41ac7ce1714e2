import { codeBlock, LIMITS } from '../../../src/discord/post.ts';
import type { Reply } from '../declaration.ts';

interface Paste {
  readonly code: string;
  readonly fileName: string;
  /** Markdown to go under the code; empty ones are skipped. */
  readonly notes: readonly string[];
  /** The code block's language. */
  readonly language?: string;
}

/** Code to copy: in a code block where one can hold it unchanged, and otherwise as a file. */
export function pasteReply({
  code,
  fileName,
  notes,
  language = '',
}: Paste): Required<Pick<Reply, 'content' | 'files'>> {
  const above = (first: string): string => [first, ...notes].filter(Boolean).join('\n');
  if (code.trim() === '') return { content: above('Nothing is left to paste.'), files: [] };
  const content = above(codeBlock(code).replace('```', `\`\`\`${language}`));
  if (content.length <= LIMITS.content && !code.includes('```')) return { content, files: [] };
  return {
    content: above('A message cannot hold this code, so it is in the file.'),
    files: [{ name: fileName, bytes: Buffer.from(code) }],
  };
}
