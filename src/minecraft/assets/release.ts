import { text } from 'node:stream/consumers';
import { z } from 'zod';
import { Refusal } from '../../text/refusal.ts';
import { type Download, download } from './download.ts';

const MAX_JSON_BYTES = 8 * 2 ** 20;
const MAX_FILE_BYTES = 256 * 2 ** 20;

const sha1 = z.string().regex(/^[\da-f]{40}$/);
const size = z.int().max(MAX_FILE_BYTES);
const file = z.object({ url: z.url({ protocol: /^https?$/ }), sha1, size: size.default(MAX_JSON_BYTES) });

// The long lists are checked only where they are used: a thousand entries at once would hold up the relay.
const manifest = z.object({
  latest: z.object({ release: z.string() }),
  versions: z.array(z.looseObject({ id: z.string() })),
});
const version = z.object({ assetIndex: file, downloads: z.object({ client: file.extend({ size }) }) });
const index = z.object({ objects: z.custom<Record<string, unknown>>((value) => value instanceof Object) });
const indexed = z.object({ hash: sha1, size });

interface Release {
  readonly id: string;
  readonly client: Download;
  /** The fonts that are not in the jar, Unifont among them, by their paths below `assets/`. */
  readonly fonts: readonly (readonly [path: string, Download])[];
}

export interface Addresses {
  readonly manifestUrl: string;
  readonly resourcesUrl: string;
}

/** Follows Mojang's manifest to the files of the newest release. Each file's hash is in the one before it. */
export async function latestRelease({ manifestUrl, resourcesUrl }: Addresses, signal?: AbortSignal): Promise<Release> {
  const json = async (source: Download): Promise<unknown> => JSON.parse(await text(download(source, signal)));
  try {
    const { latest, versions } = manifest.parse(await json({ url: manifestUrl, size: MAX_JSON_BYTES }));
    const { assetIndex, downloads } = version.parse(
      await json(file.parse(versions.find(({ id }) => id === latest.release))),
    );
    const { objects } = index.parse(await json(assetIndex));
    const paths = Object.keys(objects).filter((path) => path.startsWith('minecraft/font/'));
    const fonts = paths.map((path) => {
      const { hash, size } = indexed.parse(objects[path]);
      return [path, { url: `${resourcesUrl}/${hash.slice(0, 2)}/${hash}`, sha1: hash, size }] as const;
    });
    return { id: latest.release, client: downloads.client, fonts };
  } catch (cause) {
    if (!(cause instanceof z.ZodError || cause instanceof SyntaxError)) throw cause;
    throw new Refusal(`The list of versions at ${manifestUrl} is not in the form that Herald knows.`, { cause });
  }
}
