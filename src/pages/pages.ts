import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Reference } from '../config/actions.ts';
import type { Config } from '../config/config.ts';
import { Folder } from '../config/folder.ts';
import { fileRefusal, readSaved } from '../system/files.ts';
import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import { same } from '../text/runs.ts';
import { LARGEST_PAGE, nameOfFile, type Page, pageName, readPage } from './page.ts';

/** The pages in DATA_DIR/pages. */
export class Pages {
  readonly #folder: Folder<Page>;
  readonly #path: string;
  readonly #config: () => Pick<Config, 'placeholders'>;
  #placeholders: unknown[] = [];
  #byName = new Map<string, Page>();

  constructor(dataDir: string, config: () => Pick<Config, 'placeholders'>) {
    this.#path = join(dataDir, 'pages');
    this.#folder = new Folder(this.#path, '.txt', LARGEST_PAGE);
    this.#config = config;
  }

  /** Those that work, by the alphabet. */
  get all(): Page[] {
    return [...this.#byName.values()];
  }

  get isEmpty(): boolean {
    return this.#byName.size === 0;
  }

  get problems(): string[] {
    const doubles = this.#folder.values.filter((page) => this.get(page.name) !== page);
    return [
      ...this.#folder.problems,
      ...doubles.map(({ file, name }) => `pages/${file}: another file is the page ${name} too. Rename one.`),
    ];
  }

  get references(): Reference[] {
    return this.all.flatMap(({ references }) => references);
  }

  /** Of every file, broken or not. */
  get names(): string[] {
    return this.#folder.files.map(nameOfFile);
  }

  /** Says whether anything has changed. */
  async read(): Promise<boolean> {
    const { placeholders } = this.#config();
    // Named placeholders are compiled into the pages that use them.
    const anew = !same([...placeholders], this.#placeholders);
    this.#placeholders = [...placeholders];
    if (!(await this.#folder.read((file, note) => readPage(file, placeholders, note), anew))) return false;
    const pages = this.#folder.values.sort((a, b) => (a.name < b.name ? -1 : 1));
    this.#byName = new Map(pages.map((page) => [page.name, page]));
    return true;
  }

  get(name: string): Page | undefined {
    return this.#byName.get(nameOfFile(name));
  }

  /** To those who may not see it, a hidden page is not there. */
  find(typed: string, { withHidden }: { withHidden: boolean }): Page {
    const page = this.get(typed);
    if (page && (withHidden || !page.isHidden)) return page;
    const [problem] = page ? [] : this.#folder.problemsOf(this.fileOf(typed) ?? '');
    if (problem !== undefined)
      throw new Refusal(withHidden ? `That page is broken. ${problem}` : 'That page is broken. Please tell the staff.');
    const known = this.all.filter(({ isHidden }) => withHidden || !isHidden).map(({ name }) => name);
    throw new Refusal(`There is no page "${typed}".${didYouMean(typed, known)}`);
  }

  fileOf(name: string): string | undefined {
    return this.#folder.files.find((file) => nameOfFile(file) === nameOfFile(name));
  }

  /** What a text would be as this page, and what is amiss in it. It is not saved. */
  draft(typed: string, text: string): { page: Page; notes: string[] } {
    if (Buffer.byteLength(text) > LARGEST_PAGE)
      throw new Refusal(`A page is at most ${LARGEST_PAGE / 1024} KiB. Split it into two.`);
    const name = this.fileOf(typed) ?? `${pageName(typed)}.txt`;
    const notes: string[] = [];
    const file = { name, label: `pages/${name}`, text };
    return { page: readPage(file, this.#config().placeholders, (note) => notes.push(note)), notes };
  }

  /** As the file is now, whether it works or not. */
  async sourceOf(file: string): Promise<string> {
    return (await readSaved(join(this.#path, file))) ?? '';
  }

  /** It counts from the next `read`, and so does a removal. */
  async save({ file, source }: Page): Promise<void> {
    const [path, draft] = [join(this.#path, file), join(this.#path, `.${randomUUID()}`)];
    try {
      await mkdir(this.#path, { recursive: true });
      await writeFile(draft, `${source.trimEnd()}\n`);
      await rename(draft, path);
    } catch (error) {
      throw fileRefusal('write', path, error);
    }
  }

  remove(file: string): Promise<void> {
    return rm(join(this.#path, file), { force: true });
  }
}
