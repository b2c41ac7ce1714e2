import { Refusal } from '../text/refusal.ts';
import { shorten } from '../text/shorten.ts';

const PART = /^[\p{L}\p{N}_](?:[\p{L}\p{N}_ .()-]*[\p{L}\p{N}_)])?$/u;
const LONGEST = 80;

/** A name in the library, with `/` between its folders. No name that passes can lead out of the library. */
export function checkFileName(typed: string): string {
  const name = typed
    .trim()
    .replaceAll('\\', '/')
    .replace(/^\.\/|(?<=.)\/$/g, '');
  if (name.length <= LONGEST && name.split('/').every((part) => PART.test(part))) return name;
  throw new Refusal(
    `"${shorten(typed, LONGEST)}" is not a name in the library, and a path cannot leave it. ` +
      `Use up to ${LONGEST} letters, digits, dashes and dots, like logo.png or badges/gold.png.`,
  );
}
