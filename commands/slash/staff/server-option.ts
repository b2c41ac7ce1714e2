import type { GameServer } from '../../../src/minecraft/server.ts';
import { didYouMean } from '../../../src/text/hint.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import type { Context } from '../declaration.ts';
import { namesLike, text } from '../options.ts';
import { NO_SERVER } from '../replies.ts';

export const serverOption = text({
  description: 'Which server, if there are several',
  suggest: async (typed, { servers }) =>
    namesLike(
      typed,
      servers().map(({ config }) => config.name),
    ),
});

/** The server of this name, or else all of them; never none. */
export function serversOf(typed: string | undefined, { servers }: Context): [GameServer, ...GameServer[]] {
  const all = servers();
  const [first, ...others] = all.filter(
    ({ config: { name } }) => name.toLowerCase() === (typed?.trim() ?? name).toLowerCase(),
  );
  if (first) return [first, ...others];
  if (all.length === 0) throw new Refusal(NO_SERVER);
  throw new Refusal(
    `There is no server "${typed}".${didYouMean(
      typed ?? '',
      all.map(({ config }) => config.name),
    )}`,
  );
}
