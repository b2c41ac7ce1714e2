import { z } from 'zod';
import type { Kind } from '../../store/table.ts';
import type { Run } from '../../text/run.ts';

const schema = z.object({
  at: z.number(),
  /** A selector: who is to see it. */
  target: z.string(),
  runs: z.array(z.custom<Run>((run) => typeof run === 'object' && run !== null)),
  sounds: z.array(z.object({ player: z.string(), sound: z.string() })),
});

/** Finished text on its way to a server's chat. */
export type ChatLine = z.infer<typeof schema>;

export const CHAT_LINES: Kind<ChatLine> = { name: 'to-game', format: 1, schema };
