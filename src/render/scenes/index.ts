import { didYouMean } from '../../text/hint.ts';
import { Refusal } from '../../text/refusal.ts';
import { actionbar } from './actionbar.ts';
import { book } from './book.ts';
import { bossbar } from './bossbar.ts';
import { chat } from './chat.ts';
import { motd } from './motd.ts';
import { SCENE_NAMES, type SceneName } from './names.ts';
import { nametag } from './nametag.ts';
import { plain } from './plain.ts';
import type { Scene } from './scene.ts';
import { sign } from './sign.ts';
import { tab } from './tab.ts';
import { title } from './title.ts';
import { tooltip } from './tooltip.ts';

export { SCENE_NAMES, type SceneName };

export const SCENES: Readonly<Record<SceneName, Scene>> = {
  chat,
  plain,
  tooltip,
  nametag,
  tab,
  actionbar,
  bossbar,
  title,
  sign,
  book,
  motd,
};

export function sceneName(word: string): SceneName {
  const name = SCENE_NAMES.find((each) => each === word.toLowerCase());
  if (name) return name;
  const hint = didYouMean(word, SCENE_NAMES) || ` Choose from ${SCENE_NAMES.join(', ')}.`;
  throw new Refusal(`There is no scene "${word}".${hint}`);
}
