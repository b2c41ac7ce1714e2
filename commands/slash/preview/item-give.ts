import { z } from 'zod';
import { giveCommand } from '../../../src/items/give/index.ts';
import type { Item } from '../../../src/items/item.ts';
import { readVersion } from '../../../src/text/version.ts';
import type { Context, Reply } from '../declaration.ts';
import { pasteReply } from './paste.ts';
import { smallPrint } from './pictured.ts';

const LONGEST_IN_CHAT = 256;
const MOST_VERSIONS = 3;

/** Items as commands for one version. It is made with the preview, since a held item may be gone by the press. */
export const offerSchema = z.object({
  version: z.string().optional(),
  commands: z.array(z.string()),
  notes: z.array(z.string()),
});
type Offer = z.infer<typeof offerSchema>;

function offerOf(items: readonly Item[], version: string | undefined): Offer {
  const gives = items.map((item) => giveCommand(item, version));
  const listed = (heading: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${heading}: ${[...new Set(names)].join(', ')}.`] : [];
  const commands = gives.map(({ command }) => command);
  return {
    version,
    commands,
    notes: [
      version ? `For Minecraft ${version}.` : 'For the newest Minecraft.',
      ...listed(
        'Could not carry over',
        gives.flatMap(({ lost }) => lost),
      ),
      ...listed(
        'Copied as written, and not checked for this version',
        gives.flatMap(({ unchecked }) => unchecked),
      ),
      ...(commands.some((command) => command.length > LONGEST_IN_CHAT || command.includes('§'))
        ? ['Chat will not take this. Run it in the console.']
        : []),
    ],
  };
}

/** For the version asked for, or else each that the servers run. */
export function offersOf(items: readonly Item[], asked: string | undefined, { servers }: Context): Offer[] {
  const running = new Set(
    servers()
      .map(({ version }) => version)
      .filter(readVersion),
  );
  return (asked || running.size === 0 ? [asked] : [...running].slice(0, MOST_VERSIONS)).map((version) =>
    offerOf(items, version),
  );
}

export const offerReply = ({ commands, notes }: Offer): Reply =>
  pasteReply({ code: commands.join('\n'), fileName: 'give.txt', notes: [smallPrint(notes)] });
