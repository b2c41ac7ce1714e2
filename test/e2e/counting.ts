import { expect } from 'vitest';
import { eventually } from '../eventually.ts';
import type { World } from './world.ts';

/** Numbered lines, by which one that is lost, repeated or out of order shows. `heard` gives all that has come out. */
function counting(speak: (text: string) => void, heard: () => string[]) {
  const said = [];
  return {
    say(more: number) {
      for (let left = more; left > 0; left--) {
        said.push(`n${said.length}`);
        speak(said.at(-1));
      }
    },
    allArrive: () => eventually(() => expect(heard().flatMap((line) => line.match(/\bn\d+$/) ?? [])).toEqual(said)),
  };
}

export const countingInGame = (world: World) =>
  counting(
    (text) => world.minecraft.chat('Al', text),
    () => world.lines(),
  );

export const countingInDiscord = (world: World) =>
  counting(
    (content) => world.discord.say(world.member, { content }),
    () => world.told(),
  );
