import type { Upload } from '../../../src/discord/uploads.ts';
import { readWearer } from '../../../src/minecraft/skins/wearer.ts';
import type { Skin } from '../../../src/render/skins/skin.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import type { Context } from '../declaration.ts';

const MAX_FILE_BYTES = 1024 * 1024;

/** Enough to find a skin again, and short enough for a button's custom id. */
export type Origin = [kind: 'player' | 'file', id: string];

/** The skin that a preview is about. */
interface Subject {
  readonly skin: Skin;
  readonly label: string;
  readonly origin: Origin;
  readonly standsIn?: string;
}

export async function subjectInFile(upload: Upload, { skins }: Context): Promise<Subject> {
  const { skin, key } = await skins.keep(await upload.read(MAX_FILE_BYTES));
  return { skin, label: upload.name, origin: ['file', key] };
}

export async function subjectNamed(player: string, { skins }: Context, withCape = false): Promise<Subject> {
  const wearer = readWearer(player);
  const id = wearer.name ?? wearer.uuid ?? wearer.textures?.skin ?? '';
  const label = wearer.textures ? `texture ${id.slice(0, 8)}…` : id;
  return { ...(await skins.of(wearer, { withCape })), label, origin: ['player', id] };
}

export async function subjectFrom([kind, id]: Origin, context: Context): Promise<Pick<Subject, 'skin' | 'standsIn'>> {
  if (kind === 'player') return subjectNamed(id, context);
  const skin = context.skins.kept(id);
  if (!skin) throw new Refusal('Herald no longer has that skin file. Run /preview head with it again.');
  return { skin };
}

export function fallbackNote(reason: string | undefined): string {
  return reason ? `\n-# This is the fallback skin, because ${reason}.` : '';
}
