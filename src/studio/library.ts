import { join } from 'node:path';
import { checkFileName } from '../script/file-name.ts';
import { shipped } from '../system/package.ts';
import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import { decodeSaved } from '../text/saved.ts';
import { FONT, type Kept, meant, PICTURE, Shelf, withoutEnding } from './shelf.ts';

const EXAMPLES = shipped('assets', 'scripts');
const MOST_FONTS = 32;

/** The images, fonts and scripts that staff keep under DATA_DIR. */
export class Library {
  /** Fonts are here too. */
  readonly images: Shelf;
  readonly scripts: Shelf;
  readonly #examples = new Shelf(EXAMPLES);

  constructor(dataDir: string) {
    this.images = new Shelf(join(dataDir, 'images'));
    this.scripts = new Shelf(join(dataDir, 'scripts'));
  }

  /** Scripts written for a server's folder say `images/logo.png`, which here is the library itself. */
  async find(typed: string): Promise<string> {
    const [name, names] = [checkFileName(typed), await this.images.names()];
    const found = meant(name, names) ?? meant(name.replace(/^images\//i, ''), names);
    if (found) return found;
    const advice =
      didYouMean(withoutEnding(name), names.map(withoutEnding)) ||
      ' Staff add one with /staff image add, or to images/ in DATA_DIR.';
    throw new Refusal(`The library has no image "${name}".${advice}`);
  }

  /** Keeps a file as `name`, in place of one picture or font: that of this name, or else the one that `typed` has meant. */
  async replace(typed: string, name: string, bytes: Uint8Array): Promise<Kept> {
    const kind = FONT.test(name) ? FONT : PICTURE;
    const alike = (await this.images.names()).filter((each) => kind.test(each));
    const old = meant(typed, alike);
    const kept = await this.images.write(name, bytes);
    if (old === undefined || kept.isReplacement) return kept;
    await this.images.remove(old);
    return { ...kept, isReplacement: true };
  }

  async file(typed: string): Promise<Buffer> {
    return this.images.read(await this.find(typed));
  }

  /** The font with this name, or all those in this folder. */
  async fonts(typed: string): Promise<Buffer[]> {
    const name = checkFileName(typed);
    const fonts = (await this.images.names()).filter((each) => FONT.test(each));
    const one = meant(name, fonts);
    const found = one ? [one] : fonts.filter((each) => each.toLowerCase().startsWith(`${name.toLowerCase()}/`));
    if (found.length === 0)
      throw new Refusal(
        `The library has no font or folder of fonts "${name}". Staff can add one with /staff image add.`,
      );
    if (found.length > MOST_FONTS)
      throw new Refusal(`That folder is over the limit of ${MOST_FONTS} fonts. Register them one by one.`);
    return Promise.all(found.map((each) => this.images.read(each)));
  }

  /** The stored ones, and the examples that come with Herald. */
  async scriptNames(): Promise<string[]> {
    return [...new Set([...(await this.scripts.names()), ...(await this.#examples.names())].map(withoutEnding))].sort();
  }

  /** A stored script hides an example of the same name. */
  async script(typed: string): Promise<{ name: string; source: string }> {
    for (const shelf of [this.scripts, this.#examples]) {
      const found = meant(typed.trim(), await shelf.names());
      if (found) return { name: withoutEnding(found), source: await decodeSaved(await shelf.read(found)) };
    }
    const names = await this.scriptNames();
    throw new Refusal(
      `There is no script "${typed}".${didYouMean(typed, names) || ` There are: ${names.join(', ')}.`}`,
    );
  }
}
