import type { Picture } from '../discord/post.ts';
import { isFresh } from '../minecraft/log/event.ts';
import type { GameServer } from '../minecraft/server.ts';
import { describe, type Log } from '../system/log.ts';
import { within } from '../system/waiting.ts';
import type { News } from './to-discord/news.ts';

const PATIENCE_MS = 1000;
/** Pictures wait in the outbox, in memory too. */
export const LARGEST_PICTURE = 1024 * 1024;
const MOST_PICTURES = 4;

/**
 * Attaches pictures to an event on its way to Discord. It is asked about every event that is relayed, so it must say
 * no at once. A late or failed picture is left out, and the event goes without.
 */
export type Illustrator = (
  news: Omit<News, 'style'>,
  server: GameServer,
) => Promise<readonly { readonly bytes: Buffer; readonly type: 'png' | 'gif'; readonly alt: string }[]>;

export async function illustrate(
  illustrators: readonly Illustrator[],
  news: Omit<News, 'style'>,
  server: GameServer,
  log: Log,
): Promise<Picture[]> {
  if (!isFresh(news)) return [];
  const drawing = illustrators.map((illustrator) =>
    within(PATIENCE_MS, illustrator(news, server)).catch((error: unknown) =>
      log.warn(`A relayed message goes without its picture: ${describe(error)}`),
    ),
  );
  return (await Promise.all(drawing))
    .flatMap((pictures) => pictures ?? [])
    .filter(({ bytes }) => bytes.length <= LARGEST_PICTURE)
    .slice(0, MOST_PICTURES)
    .map(({ bytes, type, alt }, index) => ({
      name: `picture-${index + 1}.${type}`,
      base64: bytes.toString('base64'),
      alt,
    }));
}
