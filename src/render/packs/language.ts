import { z } from 'zod';
import { Pace } from '../pace.ts';
import type { PackStack } from './stack.ts';

export type Language = ReadonlyMap<string, string>;

/** The keys that a new installation of the game binds. */
const BOUND_KEYS = new Map(
  Object.entries({
    'key.advancements': 'key.keyboard.l',
    'key.attack': 'key.mouse.left',
    'key.back': 'key.keyboard.s',
    'key.chat': 'key.keyboard.t',
    'key.command': 'key.keyboard.slash',
    'key.drop': 'key.keyboard.q',
    'key.forward': 'key.keyboard.w',
    'key.fullscreen': 'key.keyboard.f11',
    'key.inventory': 'key.keyboard.e',
    'key.jump': 'key.keyboard.space',
    'key.left': 'key.keyboard.a',
    'key.pickItem': 'key.mouse.middle',
    'key.playerlist': 'key.keyboard.tab',
    'key.right': 'key.keyboard.d',
    'key.screenshot': 'key.keyboard.f2',
    'key.sneak': 'key.keyboard.left.shift',
    'key.socialInteractions': 'key.keyboard.p',
    'key.sprint': 'key.keyboard.left.control',
    'key.swapOffhand': 'key.keyboard.f',
    'key.togglePerspective': 'key.keyboard.f5',
    'key.use': 'key.mouse.right',
    ...Object.fromEntries([...'123456789'].map((slot) => [`key.hotbar.${slot}`, `key.keyboard.${slot}`])),
  }),
);

/** The English of every pack and namespace, merged. */
export async function loadLanguage(stack: PackStack): Promise<Language> {
  const language = new Map<string, string>();
  const pace = new Pace();
  const shape = z.custom<Record<string, unknown>>((value) => typeof value === 'object' && value !== null);
  for (const namespace of stack.namespaces) {
    for (const file of await stack.loadAll(`${namespace}:en_us`, 'lang/', shape)) {
      for (const key of Object.keys(file)) {
        const words = file[key];
        if (typeof words === 'string' && !language.has(key)) language.set(key, words);
        if (pace.due) await pace.rest();
      }
    }
  }
  return language;
}

/** The key bound to an action, where the language names keys; else the action's name, else its id. */
export function keybindName(action: string, language: Language): string {
  const key = BOUND_KEYS.get(action) ?? '';
  // Letters and digits are in no language file: the game asks the keyboard.
  const letter = language.has('key.keyboard.space') ? /\.(\w)$/.exec(key)?.[1]?.toUpperCase() : undefined;
  return language.get(key) ?? letter ?? language.get(action) ?? action;
}
