import { z } from 'zod';
import { STYLES } from '../../config/schema.ts';
import { pictureSchema } from '../../discord/post.ts';
import type { Kind } from '../../store/table.ts';
import { EVENT_TYPES } from '../../template/values.ts';

const schema = z.object({
  type: z.enum(EVENT_TYPES),
  at: z.number(),
  server: z.string(),
  online: z.number(),
  style: z.enum(STYLES),
  player: z.string().optional(),
  uuid: z.string().optional(),
  text: z.string().optional(),
  formerly: z.string().optional(),
  isFirstJoin: z.boolean().optional(),
  /** The value of the title that was worn. */
  title: z.string().optional(),
  pictures: z.array(pictureSchema).optional(),
});

/** An event of the game on its way to a channel, with all that was true when it happened. */
export type News = z.infer<typeof schema>;

export const NEWS: Kind<News> = { name: 'to-discord', format: 1, schema };
