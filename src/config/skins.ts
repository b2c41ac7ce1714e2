import { z } from 'zod';

function address(standard: string, description: string): z.ZodDefault<z.ZodURL> {
  return z
    .url({ protocol: /^https?$/, error: `Write a whole address, such as ${standard}` })
    .default(standard)
    .describe(description);
}

export const skinsConfig = z
  .strictObject({
    sources: z
      .array(z.enum(['mojang', 'mc-heads', 'minotar', 'crafatar']))
      .default(['mojang', 'mc-heads', 'minotar', 'crafatar'])
      .describe(
        "Who is asked for a Java player's skin, in order. The first that draws heads also gives Discord its icons.",
      ),
    urls: z
      .strictObject({
        mojang: address('https://api.mojang.com', "Mojang's API, which turns a name into a UUID."),
        sessions: address(
          'https://sessionserver.mojang.com',
          "Mojang's session server, which names a UUID's textures.",
        ),
        textures: address('https://textures.minecraft.net', 'Serves skins and capes by their hash.'),
        'mc-heads': address('https://mc-heads.net', 'MCHeads, or a service with the same paths.'),
        minotar: address('https://minotar.net', 'Minotar, or a service with the same paths.'),
        crafatar: address('https://crafatar.com', 'Crafatar, or a service with the same paths.'),
        geyser: address('https://api.geysermc.org', "Geyser's API, which knows the skins of Bedrock players."),
      })
      .prefault({})
      .describe('Where each service is, for a mirror or a proxy.'),
  })
  .prefault({})
  .describe("Where players' skins come from.");

export type SkinsConfig = z.output<typeof skinsConfig>;
