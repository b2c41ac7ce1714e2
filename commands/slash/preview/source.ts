import type { APIApplicationCommandOptionChoice } from 'discord.js';
import type { Upload } from '../../../src/discord/uploads.ts';
import { LIMITS } from '../../../src/script/limits.ts';
import { MAX_BYTES } from '../../../src/text/limits.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { decodeSaved } from '../../../src/text/saved.ts';
import type { Context } from '../declaration.ts';
import { namesLike } from '../options.ts';

/** UTF-16 takes twice the room, so whoever reads the text checks `maxBytes` again. */
async function textIn(upload: Upload, maxBytes: number): Promise<string> {
  const text = await decodeSaved(await upload.read(2 * maxBytes));
  if (text.trim() === '' || text.includes('\0')) {
    throw new Refusal(`${upload.name} has no text in it. Attach a text file.`);
  }
  return text;
}

/** What was typed or attached. Empty if neither was. */
export async function sourceOf(typed: string | undefined, upload: Upload | undefined): Promise<string> {
  if (typed !== undefined && upload) throw new Refusal('Either type it or attach a file, not both.');
  return upload ? textIn(upload, MAX_BYTES) : (typed ?? '');
}

export const readScript = (upload: Upload): Promise<string> => textIn(upload, LIMITS.sourceBytes);

export async function suggestScripts(
  typed: string,
  { studio }: Context,
): Promise<APIApplicationCommandOptionChoice<string>[]> {
  return namesLike(typed, await studio.library.scriptNames());
}
