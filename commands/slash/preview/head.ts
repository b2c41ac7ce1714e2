import { encodePng } from '../../../src/render/png.ts';
import { drawPart, PART_NAMES } from '../../../src/render/skins/parts.ts';
import { isPlayerName } from '../../../src/text/player-names.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { type Context, subcommand } from '../declaration.ts';
import { choice, file, flag, integer, text } from '../options.ts';
import { suggestPlayers } from '../person.ts';
import { asTyped } from '../replies.ts';
import { fallbackNote, subjectInFile, subjectNamed } from './head-subject.ts';
import { headAsText, textButtons } from './head-text.ts';
import { ownPlayer } from './own-player.ts';

async function ownName(context: Context): Promise<string> {
  const name = await ownPlayer(context);
  if (isPlayerName(name)) return name;
  throw new Refusal('Whose head? Name a player, or attach a skin file.');
}

export const head = subcommand({
  description: "Draw a player's head, or any other part of a skin",
  options: {
    player: text({
      description: 'A name, UUID, texture hash or base64 texture value (default: you)',
      suggest: suggestPlayers,
    }),
    skin: file({ description: "A skin file, in place of a player's" }),
    part: choice({ description: 'What to draw (default: face)', of: PART_NAMES }),
    overlay: flag({ description: 'With the hat, jacket, sleeves and trousers (default: true)' }),
    size: integer({ description: 'The longer side, in pixels (default: 256)', min: 8, max: 2048 }),
  },
  actions: [headAsText],
  async run({ player, skin: upload, part = 'face', overlay = true, size = 256 }, context) {
    if (upload && player) throw new Refusal('Give either a player or a skin file, not both.');
    const { skin, label, origin, standsIn } = upload
      ? await subjectInFile(upload, context)
      : await subjectNamed(player ?? (await ownName(context)), context, part === 'cape');

    const bytes = await encodePng(await drawPart(skin, part, { overlay, size }));
    const alt = `The ${part.replace('-', ' ')} of ${standsIn ? 'the fallback skin' : label}`;
    return {
      content: `**${asTyped(label)}**${fallbackNote(standsIn)}`,
      files: [{ name: `${part}.png`, bytes, alt }],
      components: textButtons(origin, overlay),
    };
  },
});
