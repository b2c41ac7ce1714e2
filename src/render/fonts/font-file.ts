import { z } from 'zod';
import { namespaced } from '../../text/ids.ts';
import { Pace } from '../pace.ts';
import type { Cache } from '../packs/cache.ts';
import type { PackStack } from '../packs/stack.ts';
import { bitmap, bitmapEntry } from './bitmap.ts';
import type { Provider } from './glyph.ts';
import { ttf, ttfEntry } from './ttf.ts';
import { type HexFile, unihex, unihexEntry } from './unihex.ts';

const fontFile = z.object({ providers: z.array(z.unknown()) });
const entryShape = z.discriminatedUnion('type', [
  bitmapEntry,
  unihexEntry,
  ttfEntry,
  z.object({ type: z.literal('space'), advances: z.record(z.string(), z.number()) }),
  z.object({ type: z.literal('reference'), id: z.string() }),
]);
/** Asks for an option that is off unless a player switches it on: Force Unicode Font, or Japanese variants. */
const switchedOff = z.object({
  filter: z.record(z.string(), z.boolean()).refine((on) => Object.values(on).includes(true)),
});

/** A font's providers from every pack, in the order they are asked. Undefined if no pack has the font. */
export async function readFont(
  id: string,
  stack: PackStack,
  hexFiles: Cache<HexFile>,
): Promise<Provider[] | undefined> {
  const providers: Provider[] = [];
  const included = new Set<string>();
  const pace = new Pace();

  async function include(font: string): Promise<boolean> {
    if (included.has(font)) return true;
    included.add(font);
    const files = await stack.loadAll(font, 'font/', fontFile);
    for (const written of files.flatMap((file) => file.providers)) {
      if (pace.due) await pace.rest();
      if (switchedOff.safeParse(written).success) continue;
      const { data: entry, error } = entryShape.safeParse(written);
      if (!entry) stack.warn(`Left out a provider of the font ${font}. ${describe(error)}`);
      else if (entry.type === 'bitmap') providers.push(bitmap(entry, stack));
      else if (entry.type === 'unihex') providers.push(unihex(entry, stack, hexFiles));
      else if (entry.type === 'ttf') providers.push(ttf(entry, stack));
      else if (entry.type === 'space') providers.push(space(entry.advances));
      else if (!(await include(namespaced(entry.id) ?? entry.id)))
        stack.warn(`The font ${font} refers to ${entry.id}, which no pack has.`);
    }
    return files.length > 0;
  }

  return (await include(id)) ? providers : undefined;
}

function space(advances: Record<string, number>): Provider {
  return (code) => {
    const advance = advances[String.fromCodePoint(code)];
    return advance === undefined ? undefined : { advance, offset: 1 };
  };
}

function describe({ issues }: z.ZodError): string {
  return issues.map(({ path, message }) => `${[...path, ''].join(': ')}${message}.`).join(' ');
}
