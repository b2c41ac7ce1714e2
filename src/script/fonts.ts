import { type FontKey, GlobalFonts } from '@napi-rs/canvas';
import { GAME_FONT } from '../render/drawing/lettering.ts';
import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import { shorten } from '../text/shorten.ts';

/** The fonts of one run: the game's, the machine's, and those that the script has registered. */
export class Fonts {
  readonly #registered: FontKey[] = [];
  /** The families that those have brought. */
  readonly #added: string[] = [];

  get names(): string[] {
    // The TrueType fonts of resource packs are there under names that mean nothing to people.
    const families = GlobalFonts.families.map(({ family }) => family).filter((name) => !name.startsWith('pack-'));
    return [...new Set([GAME_FONT, ...families.sort()])];
  }

  find(name: string): string {
    const { names } = this;
    const found = names.find((each) => each.toLowerCase() === name.toLowerCase());
    if (found) return found;
    const some = [...new Set([...this.#added, ...names])].join(', ');
    const advice =
      didYouMean(name, names) ||
      ` A font must be registered, and then goes by its family, not its file. There are: ${shorten(some, 200)}.`;
    throw new Refusal(`There is no font "${shorten(name, 60)}".${advice}`);
  }

  register(file: Uint8Array): void {
    const before = this.names;
    const key = GlobalFonts.register(Buffer.from(file));
    if (!key) throw new Refusal('That font is damaged. Add it to the library again.');
    this.#registered.push(key);
    this.#added.push(...this.names.filter((name) => !before.includes(name)));
  }

  /** The canvas keeps one list for the whole process, which the next script would otherwise inherit. */
  forget(): void {
    if (this.#registered.length > 0) GlobalFonts.removeBatch(this.#registered.splice(0));
  }
}
