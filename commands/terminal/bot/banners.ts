import { type Illustrator, LARGEST_PICTURE } from '../../../src/relay/illustrator.ts';
import type { ScriptUses } from '../../../src/studio/uses.ts';
import { parseTranslated } from '../../../src/template/phrases.ts';
import type { Translate } from '../../../src/template/values.ts';

/** Draws the banners that staff have chosen for joins and advancements. */
export function banners(uses: ScriptUses, translate: Translate): Illustrator {
  return async ({ type, player, text = '', title = '', isFirstJoin }) => {
    if (type !== 'join' && type !== 'advancement') return [];
    const words = type === 'join' ? `joined ${isFirstJoin ? 'for the first time' : 'the game'}` : text;
    const picture = await uses.draw(
      type,
      { player, text: words, title: parseTranslated(title, translate) },
      LARGEST_PICTURE,
    );
    return picture ? [{ ...picture, alt: `${player}: ${words}` }] : [];
  };
}
