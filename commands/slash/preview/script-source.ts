import type { APIApplicationCommandOptionChoice } from 'discord.js';
import type { Upload } from '../../../src/discord/uploads.ts';
import { LIMITS } from '../../../src/script/limits.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { decodeSaved } from '../../../src/text/saved.ts';
import type { Context } from '../declaration.ts';
import { namesLike } from '../options.ts';

export async function readScript(upload: Upload): Promise<string> {
  const source = await decodeSaved(await upload.read(LIMITS.sourceBytes));
  if (source.includes('\0')) throw new Refusal(`${upload.name} is not a script. Attach a text file.`);
  return source;
}

export async function suggestScripts(
  typed: string,
  { studio }: Context,
): Promise<APIApplicationCommandOptionChoice<string>[]> {
  return namesLike(typed, await studio.library.scriptNames());
}
