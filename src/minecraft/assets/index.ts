import { mkdir, mkdtemp, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { openZip } from '../../render/packs/zip.ts';
import { Refusal } from '../../text/refusal.ts';
import { download } from './download.ts';
import { type Addresses, latestRelease } from './release.ts';

const MOJANG: Addresses = {
  manifestUrl: 'https://piston-meta.mojang.com/mc/game/version_manifest_v2.json',
  resourcesUrl: 'https://resources.download.minecraft.net',
};

const FOLDER = 'minecraft-assets';
const UNFINISHED = `${FOLDER}.part-`;
const ABANDONED_AFTER_MS = 3_600_000;
const MAX_ENTRY_BYTES = 16 * 2 ** 20;

/** Fonts, English, and the textures with the files that say which item or sprite uses which. Not the menu's panorama. */
const WANTED = /^assets\/minecraft\/(font\/|lang\/en_us\.json$|atlases\/|items\/|models\/|textures\/(?!gui\/title\/))/;
/** A resource's path, which cannot climb out of the pack. */
const PLAIN_PATH = /^[\w-]+(\/\w[\w.-]*)+$/;

interface Options extends Partial<Addresses> {
  readonly dataDir: string;
  readonly signal?: AbortSignal;
}

/** The pack of the game's own assets, if a finished download is there. */
export async function cachedAssets(dataDir: string): Promise<string | undefined> {
  const pack = join(dataDir, FOLDER);
  return (await stat(join(pack, 'pack.mcmeta')).catch(() => undefined)) && pack;
}

/** Downloads the game's own assets, unless that was done before, and gives the path of the resource pack. */
export async function fetchAssets(options: Options): Promise<string> {
  try {
    return (await cachedAssets(options.dataDir)) ?? (await fetchPack(options));
  } catch (cause) {
    options.signal?.throwIfAborted();
    throw new Refusal(
      `Could not download the game's font and textures. ${reasonOf(cause)} Previews use the built-in font, and the next start tries again.`,
      { cause },
    );
  }
}

function reasonOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  // `fetch` throws a TypeError for every network fault. What is left is the disk's.
  return error instanceof TypeError ? "Mojang's servers cannot be reached." : `${(error as Error).message}.`;
}

/** The pack is put together in a folder of its own, and takes its real name only when it is whole. */
async function fetchPack(options: Options): Promise<string> {
  const { dataDir, signal, manifestUrl = MOJANG.manifestUrl, resourcesUrl = MOJANG.resourcesUrl } = options;
  const release = await latestRelease({ manifestUrl, resourcesUrl }, signal);
  await mkdir(dataDir, { recursive: true });
  await removeAbandoned(dataDir);
  const draft = await mkdtemp(join(dataDir, UNFINISHED));
  try {
    const jar = join(draft, 'client.jar');
    await writeFile(jar, download(release.client, signal));
    await unpack(jar, draft, signal);
    await rm(jar);
    // These come second, because the jar holds an empty stand-in for Unifont's description.
    for (const [path, source] of release.fonts) await save(draft, `assets/${path}`, download(source, signal));
    const description = `Mojang's assets from Minecraft ${release.id}, for Herald's previews`;
    await writeFile(join(draft, 'pack.mcmeta'), JSON.stringify({ pack: { pack_format: 1, description } }));

    const pack = join(dataDir, FOLDER);
    if (await cachedAssets(dataDir)) return pack;
    await rm(pack, { recursive: true, force: true });
    await rename(draft, pack);
    return pack;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

async function unpack(jar: string, pack: string, signal?: AbortSignal): Promise<void> {
  const file = await open(jar);
  try {
    const slice = async (start: number, end: number): Promise<Buffer> =>
      (await file.read(Buffer.alloc(end - start), 0, end - start, start)).buffer;
    const zip = await openZip({ length: (await file.stat()).size, slice });
    for (const name of zip.names) {
      signal?.throwIfAborted();
      const bytes = WANTED.test(name) && (await zip.read(name, MAX_ENTRY_BYTES));
      if (bytes) await save(pack, name, bytes);
    }
  } finally {
    await file.close();
  }
}

async function save(pack: string, path: string, content: Buffer | AsyncIterable<Uint8Array>): Promise<void> {
  if (!PLAIN_PATH.test(path)) return;
  await mkdir(dirname(join(pack, path)), { recursive: true });
  await writeFile(join(pack, path), content);
}

/** What a killed process left behind. A younger folder may be another process's work in hand. */
async function removeAbandoned(dataDir: string): Promise<void> {
  for (const name of await readdir(dataDir)) {
    const path = join(dataDir, name);
    if (name.startsWith(UNFINISHED) && Date.now() - (await stat(path)).mtimeMs > ABANDONED_AFTER_MS) {
      await rm(path, { recursive: true, force: true });
    }
  }
}
