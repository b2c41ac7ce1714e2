import { open, readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf } from '../../system/files.ts';
import { Refusal } from '../../text/refusal.ts';
import { Pace } from '../pace.ts';
import { openZip, refuseLargeFile } from './zip.ts';

const TRUETYPE = /\.[ot]tf$/;

/** A folder, zip or client jar that holds `assets/<namespace>/…`. */
export interface Pack {
  readonly path: string;
  readonly namespaces: readonly string[];
  readonly hasTrueType: boolean;
  /** `file` is a path below `assets/`. */
  read(file: string, maxBytes: number): Promise<Buffer | undefined>;
}

export async function openPack(path: string): Promise<Pack> {
  try {
    const found = await stat(path);
    const pack = found.isDirectory() ? await openFolder(path) : await openArchive(path, found.size);
    if (pack.namespaces.length > 0) return pack;
    throw new Refusal('It has no assets folder. Name the folder or zip that holds pack.mcmeta, or a client jar.');
  } catch (cause) {
    const unreadable = isMissing(cause) ? 'There is no such file or folder.' : 'Herald may not read it.';
    const reason = cause instanceof Refusal ? cause.message : unreadable;
    throw new Refusal(`Cannot use the resource pack ${path}. ${reason}`, { cause });
  }
}

function isMissing(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes(codeOf(error) ?? '');
}

function unlessMissing(error: unknown): undefined {
  if (!isMissing(error)) throw error;
}

async function openFolder(path: string): Promise<Pack> {
  const assets = join(path, 'assets');
  const namespaces = (await readdir(assets).catch(unlessMissing)) ?? [];
  const fonts = await Promise.all(
    namespaces.map((name) => readdir(join(assets, name, 'font'), { recursive: true }).catch(() => [])),
  );
  return {
    path,
    namespaces,
    hasTrueType: fonts.flat().some((name) => TRUETYPE.test(name)),
    async read(file, maxBytes) {
      const found = await stat(join(assets, file)).catch(unlessMissing);
      if (!found?.isFile()) return undefined;
      refuseLargeFile(found.size, maxBytes);
      return readFile(join(assets, file));
    },
  };
}

async function openArchive(path: string, length: number): Promise<Pack> {
  const zip = await openZip({ length, slice: (start, end) => readPart(path, start, end) });
  // People often zip the pack's folder and not its contents, so assets/ may be one level down.
  const namespacesIn = new Map<string, Set<string>>();
  const pace = new Pace();
  let hasTrueType = false;
  for (const name of zip.names) {
    const [, assets, namespace] = /^((?:(?!__MACOSX)[^/]+\/)??assets\/)([^/]+)\//.exec(name) ?? [];
    if (assets && namespace) namespacesIn.set(assets, (namespacesIn.get(assets) ?? new Set<string>()).add(namespace));
    hasTrueType ||= TRUETYPE.test(name);
    if (pace.due) await pace.rest();
  }
  const [assets = 'assets/'] = namespacesIn.has('assets/') ? [] : namespacesIn.keys();
  return {
    path,
    namespaces: [...(namespacesIn.get(assets) ?? [])],
    hasTrueType,
    read: (file, maxBytes) => zip.read(assets + file, maxBytes),
  };
}

/** The file is opened for each read, so that a pack needs no closing and its owner can replace it. */
async function readPart(path: string, start: number, end: number): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(end - start), 0, end - start, start);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}
