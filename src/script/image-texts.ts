import { BLACK, WHITE } from '../render/drawing/color.ts';
import type { Paint } from '../render/drawing/gradient.ts';
import { GAME_FONT, type Wording } from '../render/drawing/lettering.ts';
import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import { shorten } from '../text/shorten.ts';

/** A text that a script has made ready to write. */
export interface ImageText extends Wording {
  readonly outline: boolean;
  readonly onlyOutline: boolean;
  readonly color: Paint;
  readonly background: Paint | undefined;
  readonly outlineColor: Paint;
  readonly outlineWidth: number;
}

export const DEFAULT_TEXT: ImageText = {
  text: '',
  font: GAME_FONT,
  size: 16,
  bold: false,
  italic: false,
  underline: false,
  strikethrough: false,
  outline: false,
  onlyOutline: false,
  color: WHITE,
  background: undefined,
  outlineColor: BLACK,
  outlineWidth: 1,
};

/** A script's texts, by names in which case does not count. */
export class ImageTexts {
  readonly #texts = new Map<string, ImageText>();

  get names(): string[] {
    return [...this.#texts.keys()];
  }

  has(id: string): boolean {
    return this.#texts.has(id.toLowerCase());
  }

  get(id: string): ImageText {
    const text = this.#texts.get(id.toLowerCase());
    if (text) return text;
    const advice = didYouMean(id, this.names) || ' Make one first: create text "name" with content "words".';
    throw new Refusal(`There is no text named "${shorten(id, 40)}".${advice}`);
  }

  set(id: string, text: ImageText): void {
    this.#texts.set(id.toLowerCase(), text);
  }

  delete(id: string): void {
    this.#texts.delete(id.toLowerCase());
  }
}
