import { randomUUID } from 'node:crypto';
import { lstat, mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { checkFileName } from '../script/file-name.ts';
import { fileRefusal, ifMissing } from '../system/files.ts';
import { Refusal } from '../text/refusal.ts';

const MOST_FILES = 500;
export const LARGEST_FILE = 16 * 1024 * 1024;

export const PICTURE = /\.(png|jpe?g|webp|gif)$/i;
export const FONT = /\.([ot]tf|woff2?)$/i;
const ENDING = new RegExp(`${PICTURE.source}|${FONT.source}|\\.sk$`, 'i');

export const withoutEnding = (name: string): string => name.replace(ENDING, '');

/** The name that a file is kept under, and whether it took another's place. */
export interface Kept {
  readonly name: string;
  readonly isReplacement: boolean;
}

/** A folder of files. They are found in its listing, never by a path that somebody typed, and links are not followed. */
export class Shelf {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** With `/` between folders, by the alphabet. */
  async names(inside = ''): Promise<string[]> {
    const entries = (await readdir(join(this.#folder, inside), { withFileTypes: true }).catch(ifMissing)) ?? [];
    const names: string[] = [];
    for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
      if (entry.isFile()) names.push(inside + entry.name);
      else if (entry.isDirectory()) names.push(...(await this.names(`${inside}${entry.name}/`)));
    }
    return names.sort();
  }

  /** Takes a name from `names`. */
  async read(name: string): Promise<Buffer> {
    if ((await stat(join(this.#folder, name))).size > LARGEST_FILE) {
      throw new Refusal(`${name} is over the limit of ${LARGEST_FILE / 2 ** 20} MiB.`);
    }
    return readFile(join(this.#folder, name));
  }

  async changedAt(name: string): Promise<number> {
    return (await stat(join(this.#folder, name))).mtimeMs;
  }

  /** Nobody ever reads half a file. */
  async write(typed: string, bytes: Uint8Array | string): Promise<Kept> {
    const wanted = checkFileName(typed).toLowerCase();
    const names = await this.names();
    const existing = names.find((each) => each.toLowerCase() === wanted);
    if (!existing && names.length >= MOST_FILES)
      throw new Refusal(`The library is full at ${MOST_FILES} files. Remove some.`);
    await this.#refuseLinks(dirname(wanted));
    const path = join(this.#folder, existing ?? wanted);
    const draft = join(this.#folder, `.${randomUUID()}`);
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(draft, bytes);
      await rename(draft, path);
    } catch (error) {
      await rm(draft, { force: true }).catch(() => {});
      throw fileRefusal('write', `${wanted} to the library`, error);
    }
    return { name: existing ?? wanted, isReplacement: existing !== undefined };
  }

  /** Takes a name from `names`. */
  remove(name: string): Promise<void> {
    return rm(join(this.#folder, name), { force: true });
  }

  async #refuseLinks(folder: string): Promise<void> {
    for (let inside = folder; inside !== '.'; inside = dirname(inside)) {
      const found = await lstat(join(this.#folder, inside)).catch(() => undefined);
      if (found?.isSymbolicLink()) throw new Refusal(`${inside} is a link, and a path cannot leave the library.`);
    }
  }
}

/**
 * The name that somebody meant. Its case does not count, and nor does its ending unless two differ only in that. Then
 * with no ending it is the PNG, as which staff's uploads are kept.
 */
export function meant(typed: string, names: readonly string[]): string | undefined {
  const wanted = typed.toLowerCase();
  const exactly = (spelling: string): string | undefined => names.find((name) => name.toLowerCase() === spelling);
  return (
    exactly(wanted) ??
    exactly(`${wanted}.png`) ??
    names.find((name) => withoutEnding(name.toLowerCase()) === withoutEnding(wanted))
  );
}
