import { type FontKey, GlobalFonts } from '@napi-rs/canvas';
import { GAME_FONT } from '../render/drawing/lettering.ts';
import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import { shorten } from '../text/shorten.ts';

/** The fonts of one run: the game's, the machine's, and those that the script has registered. */
export class Fonts {
  readonly #registered: FontKey[] = [];

  get names(): string[] {
    // The TrueType fonts of resource packs are there under names that mean nothing to people.
    const families = GlobalFonts.families.map(({ family }) => family).filter((name) => !name.startsWith('pack-'));
    return [...new Set([GAME_FONT, ...families.sort()])];
  }

  find(name: string): string {
    const { names } = this;
    const found = names.find((each) => each.toLowerCase() === name.toLowerCase());
    if (found) return found;
    const advice = didYouMean(name, names) || ` Register it first, or use one of: ${shorten(names.join(', '), 200)}.`;
    throw new Refusal(`There is no font "${shorten(name, 60)}".${advice}`);
  }

  register(file: Uint8Array): void {
    const key = GlobalFonts.register(Buffer.from(file));
    if (!key) throw new Refusal('That font is damaged. Add it to the library again.');
    this.#registered.push(key);
  }

  /** The canvas keeps one list for the whole process, which the next script would otherwise inherit. */
  forget(): void {
    if (this.#registered.length > 0) GlobalFonts.removeBatch(this.#registered.splice(0));
  }
}
