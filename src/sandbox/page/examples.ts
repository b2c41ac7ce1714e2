import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { within } from '../../system/waiting.ts';
import type { Sandbox } from '../sandbox.ts';
import type { Game } from './game.ts';

const PATIENCE_MS = 2000;

/** What a first visitor can try with one click, by its button's label. */
export function examplesIn(
  { discord, minecraft, admin, member }: Sandbox,
  game: Game,
): Map<string, () => Promise<unknown>> {
  const title = 'sandbox:champion';
  let granted: Promise<void> | undefined;

  async function grant(): Promise<void> {
    await discord.command(admin, '/titleadmin create', { id: title, value: '<gradient:#ff5f6d:#ffc371><b>Champion' });
    await discord.command(admin, '/titleadmin grant', { title, player: 'Steve' });
    // The game is told a moment after Discord has its answer.
    const deadline = Date.now() + PATIENCE_MS;
    while (minecraft.scoreboard.shown('Steve') === 'Steve' && Date.now() < deadline) await setTimeout(20);
  }

  const examples = {
    async 'Relay a line'(): Promise<void> {
      const posted = once(discord, 'message');
      game.chat('Alex', 'Found a village at 240 -96. Anyone coming?');
      // She answers once she has seen it.
      await within(PATIENCE_MS, posted);
      discord.say(member, { content: '**On my way!** Save me some bread' });
    },
    'Make a gradient': (): Promise<unknown> =>
      discord.command(member, '/preview gradient', {
        text: 'Welcome to our server!',
        colors: '#00e5ff, #b388ff, #ff80ab',
        format: 'minimessage',
      }),
    async 'Grant and wear a title'(): Promise<void> {
      granted ??= grant();
      await granted;
      game.chat('Steve', 'How do I look?');
    },
    'Preview a tooltip': (): Promise<unknown> =>
      discord.command(member, '/preview text', {
        text: '<gold>Dragonfang<newline><gray>Sharpness V<newline><dark_purple><i>Still warm to the touch',
        scene: 'tooltip',
      }),
  };
  return new Map(Object.entries(examples));
}
