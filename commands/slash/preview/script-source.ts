import type { APIApplicationCommandOptionChoice } from 'discord.js';
import type { Upload } from '../../../src/discord/uploads.ts';
import { LIMITS } from '../../../src/script/limits.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { decodeSaved } from '../../../src/text/saved.ts';
import type { Context } from '../declaration.ts';

export async function readScript(upload: Upload): Promise<string> {
  const source = await decodeSaved(await upload.read(LIMITS.sourceBytes));
  if (source.includes('\0')) throw new Refusal(`${upload.name} is not a script. Attach a text file.`);
  return source;
}

export function choicesFrom(names: readonly string[], typed: string): APIApplicationCommandOptionChoice<string>[] {
  return names
    .filter((name) => name.length <= 100 && name.toLowerCase().includes(typed.toLowerCase()))
    .map((name) => ({ name, value: name }));
}

export async function suggestScripts(
  typed: string,
  { studio }: Context,
): Promise<APIApplicationCommandOptionChoice<string>[]> {
  return choicesFrom(await studio.library.scriptNames(), typed);
}
