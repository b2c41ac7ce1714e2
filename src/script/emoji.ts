import { Refusal } from '../text/refusal.ts';
import { shorten } from '../text/shorten.ts';

export function checkEmojiName(typed: string): string {
  const name = /^:?(\w{2,32}):?$/.exec(typed.trim())?.[1];
  if (name) return name;
  throw new Refusal(`"${shorten(typed, 40)}" cannot name an emoji. Use 2 to 32 letters, digits and underscores.`);
}
