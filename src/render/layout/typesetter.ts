import type { Line } from '../../text/lines.ts';
import { Refusal } from '../../text/refusal.ts';
import { type Head, LIBRARY_ATLAS, type Sprite } from '../../text/run.ts';
import { DEFAULT_FONT, type Font } from '../fonts/fonts.ts';
import { type Glyph, MISSING, objectGlyph } from '../fonts/glyph.ts';
import { Pace } from '../pace.ts';
import type { Language } from '../packs/language.ts';
import { UNTINTED } from '../paint.ts';
import { type Raster, rasterOf } from '../raster.ts';
import type { Resources } from '../resources.ts';
import { faceOf } from '../skins/parts.ts';
import { readSkin } from '../skins/skin.ts';
import { type Letter, type Look, letterOf, lookOf } from './letter.ts';
import { needsLanguage, type Shown, wording } from './wording.ts';

/** Over all the frames of a picture. */
export const MOST_CHARACTERS = 65_536;
const MOST_LINES = 2_000;
const MOST_HEADS = 40;
const NO_LANGUAGE: Language = new Map();
const NO_TEXTURE = rasterOf(['.#', '#.'], { '#': '#f800f8', '.': '#000000' });

/** Gives the 8 by 8 face for a head in a text. */
export type Faces = (head: Head) => Promise<Raster | undefined>;

/** A line before it is wrapped. */
export interface Paragraph {
  readonly block: Omit<Line, 'runs'>;
  readonly letters: readonly Letter[];
  readonly picture?: Raster;
}

/** Turns the text of one picture, with all its frames and tooltips, into letters. */
export class Typesetter {
  /** What the reader should know about the picture. */
  readonly notes = new Set<string>();
  readonly resources: Resources;
  readonly #faces: Faces | undefined;
  readonly #heads = new Map<string, Promise<Raster | undefined>>();
  readonly #disguises = new Map<Glyph, readonly Glyph[]>();
  readonly #fonts = new Map<string, Font>();
  readonly #pace = new Pace(16);
  #characters = 0;
  #lines = 0;

  constructor(resources: Resources, faces: Faces | undefined) {
    this.resources = resources;
    this.#faces = faces;
  }

  get sawObfuscation(): boolean {
    return this.#disguises.size > 0;
  }

  async typeset(lines: readonly Line[]): Promise<Paragraph[]> {
    const translates = lines.some(({ runs }) => runs.some(needsLanguage));
    const language = translates ? await this.resources.language() : NO_LANGUAGE;
    const worded: [Line, Shown[]][] = [];
    for (const line of lines) worded.push([line, await this.#word(line, language)]);

    const paragraphs: Paragraph[] = [];
    for (const [block, runs] of worded) {
      const picture = block.image === undefined ? undefined : await this.#picture(block.image);
      if (picture) paragraphs.push({ block, letters: [], picture });
      else for (const letters of await this.#spell(runs)) paragraphs.push({ block, letters });
    }
    return paragraphs;
  }

  /** Also sends for every face, so that they are all on their way before the first is awaited. */
  async #word({ runs }: Line, language: Language): Promise<Shown[]> {
    const worded: Shown[] = [];
    for (const run of runs) {
      for (const shown of wording(run, language)) {
        this.#characters += ('text' in shown && shown.text.length) || 1;
        if (this.#characters > MOST_CHARACTERS) throw tooLong(MOST_CHARACTERS, 'characters');
        if ('object' in shown && shown.object.type === 'head') void this.#face(shown.object);
        worded.push(shown);
        if (this.#pace.due) await this.#pace.rest();
      }
    }
    return worded;
  }

  async #spell(runs: readonly Shown[]): Promise<Letter[][]> {
    let letters = this.#newLine();
    const lines = [letters];
    for (const run of runs) {
      const look = lookOf(run);
      if ('object' in run) {
        letters.push(await this.#objectLetter(run.object, look));
        continue;
      }
      const id = run.font ?? DEFAULT_FONT;
      const font = this.#fonts.get(id) ?? (await this.#openFont(id));
      let opensRun = true;
      for (const character of run.text) {
        const code = character.codePointAt(0) ?? 0;
        if (character === '\n') {
          letters = this.#newLine();
          lines.push(letters);
        } else if (character !== '\r') {
          const glyph = font.loaded(code) ?? (await font.glyph(code));
          if (glyph === MISSING) this.notes.add('A box stands for a character that the font does not have.');
          const scrambles = run.obfuscated && glyph.ink;
          if (scrambles && !this.#disguises.has(glyph)) this.#disguises.set(glyph, await font.disguises(code));
          letters.push(letterOf(glyph, look, opensRun, character, scrambles && this.#disguises.get(glyph)));
        }
        opensRun = false;
        if (this.#pace.due) await this.#pace.rest();
      }
    }
    return lines;
  }

  #newLine(): Letter[] {
    if (++this.#lines > MOST_LINES) throw tooLong(MOST_LINES, 'lines');
    return [];
  }

  async #openFont(id: string): Promise<Font> {
    let font = await this.resources.fonts.open(id);
    if (!font) this.notes.add(`No resource pack here has the font ${id}, so the default font stands in.`);
    font ??= await this.resources.fonts.open(DEFAULT_FONT);
    if (!font) throw new Refusal("Herald's built-in font is missing from its assets folder. Install Herald again.");
    this.#fonts.set(id, font);
    return font;
  }

  /** The game squeezes a sprite into a square and tints it. A picture from the library keeps its shape and colours. */
  async #objectLetter(object: Head | Sprite, look: Look): Promise<Letter> {
    const image = await this.#object(object);
    if (object.type === 'head' || object.atlas !== LIBRARY_ATLAS) return letterOf(objectGlyph(image), look, true);
    const width = Math.max(1, Math.round((8 * image.width) / image.height));
    return letterOf(objectGlyph(image, width), { ...look, color: UNTINTED }, true);
  }

  async #object(object: Head | Sprite): Promise<Raster> {
    if (object.type === 'head') return (await this.#face(object)) ?? faceOf(await this.resources.standIn(), object.hat);
    const sprite = await this.resources.sprite(object);
    const lacks = object.atlas === LIBRARY_ATLAS ? 'The library has no image' : 'No resource pack here has the sprite';
    if (!sprite) this.notes.add(`${lacks} ${object.sprite}.`);
    return sprite ?? NO_TEXTURE;
  }

  #face(head: Head): Promise<Raster | undefined> | undefined {
    const key = JSON.stringify([head.name?.toLowerCase(), head.id, head.texture, head.hat]);
    if (this.#heads.has(key)) return this.#heads.get(key);
    if (this.#heads.size < MOST_HEADS) this.#heads.set(key, this.#lookUp(head));
    else this.notes.add(`Only the first ${MOST_HEADS} different heads are looked up.`);
    return this.#heads.get(key);
  }

  /** A head's texture is a skin in the packs, such as `entity/player/slim/alex`. */
  async #lookUp(head: Head): Promise<Raster | undefined> {
    const skin = head.texture && (await this.resources.stack.load(`${head.texture}.png`, 'textures/', readSkin, true));
    return skin ? faceOf(skin, head.hat) : this.#faces?.(head).catch(() => undefined);
  }

  /** A menu names a picture by its whole path in the pack. */
  async #picture(address: string): Promise<Raster | undefined> {
    const picture = await this.resources.stack.texture(address.replace(/(^|:)textures\//, '$1'), { mayBeAbsent: true });
    if (!picture) this.notes.add(`The picture ${address} is in no resource pack here, so its label stands in.`);
    return picture;
  }
}

function tooLong(most: number, unit: string): Refusal {
  return new Refusal(`A preview holds at most ${most.toLocaleString('en')} ${unit}. Preview the text in parts.`);
}
