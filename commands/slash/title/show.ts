import { wearerValues } from '../../../src/relay/person.ts';
import { drawCard } from '../../../src/render/card.ts';
import { encodePng } from '../../../src/render/png.ts';
import { fallbackFace } from '../../../src/render/skins/fallback.ts';
import { NAMED_COLORS } from '../../../src/text/colors.ts';
import { counted } from '../../../src/text/counted.ts';
import type { Run } from '../../../src/text/run.ts';
import type { Collection } from '../../../src/titles/ledger.ts';
import { type Context, subcommand } from '../declaration.ts';
import { type Person, personOf, personOptions, unseenNote } from '../person.ts';
import { asTyped } from '../replies.ts';
import { mention } from './picture.ts';

const SCALE = 4;
const { gray, dark_gray } = NAMED_COLORS;

async function cardOf(
  { name, player }: Person,
  { held, worn }: Collection,
  { renderer, skins, translate }: Context,
): Promise<Buffer> {
  const lines: Run[][] = [
    worn?.runs ?? [{ text: 'No title', color: dark_gray, italic: true }],
    [{ text: name }],
    [{ text: `${counted(held.length, 'title')} unlocked`, color: gray }],
  ];
  const face = player ? skins.face({ type: 'head', name: player.name, id: player.uuid, hat: true }) : fallbackFace();
  const drawn = await Promise.all(
    lines.map((runs) => renderer.raster(runs, { scene: 'plain', scale: SCALE, hovers: false })),
  );
  const accent = wearerValues({ text: name }, worn?.value, translate).title_color || dark_gray;
  return encodePng(drawCard(await face, drawn, accent, SCALE));
}

export const show = subcommand({
  description: "Show your title card, or somebody else's",
  options: personOptions,
  async run(values, context) {
    const person = await personOf(values, context, context.caller);
    const collection = await context.titles.of(person.account, context.translate);
    const { held, worn } = collection;
    const count = `has unlocked ${counted(held.length, 'title')}`;
    const wears = worn ? mention(worn.title, context, worn.grant.tier) : 'no title';
    const inputs = {
      player: person.player?.name ?? person.name,
      text: `${counted(held.length, 'title')} unlocked`,
      title: worn?.runs ?? [],
    };
    const scripted = await context.scriptUses.draw('title-card', inputs, context.maxBytes);
    return {
      content: `${asTyped(person.name)} wears ${wears}, and ${count}.${asTyped(await unseenNote(person, context))}`,
      files: [
        {
          name: `card.${scripted?.type ?? 'png'}`,
          bytes: scripted?.bytes ?? (await cardOf(person, collection, context)),
          alt: `${person.name} wears ${worn?.words ?? 'no title'}, and ${count}.`,
        },
      ],
    };
  },
});
