import { expect, test } from 'vitest';
import { World } from '../e2e/world.ts';
import { eventually } from '../eventually.ts';
import { sharedIsAbsent } from './folder.ts';
import { openApiViolations } from './openapi.ts';

test.skipIf(sharedIsAbsent)(
  "every kind of request that the bot makes fits Discord's OpenAPI description",
  async ({ onTestFinished }) => {
    const world = await World.open({ start: false });
    onTestFinished(() => world.close());
    const { discord, minecraft, staff, member } = world;
    const styles = ['embed', 'webhook', 'ansi', 'image'];
    const channels = styles.map(
      (name) => (name === 'webhook' ? discord.addThread({ name }) : discord.addChannel({ name })).id,
    );
    const routes = styles.map((style, index) => ({ style, channel: channels[index], topic: style === 'embed' }));
    const chat = {
      title: 'Chat',
      url: 'https://x.test',
      timestamp: true,
      thumbnail: '%head_url%',
      'thumbnail-width': 32,
      footer: '%server%',
    };
    world.configure(JSON.stringify({ routes, formats: { discord: { chat } } }));
    await world.start();

    minecraft.join('Al');
    minecraft.chat('Al', 'hello @mia');
    await discord.command(staff, 'titleadmin create', { id: 'king', value: '<gradeint:red:blue>King' });
    await discord.command(staff, 'titleadmin grant', { title: 'king', user: member });
    await discord.command(member, 'titleadmin remove', { title: 'king', user: member });
    await discord.autocomplete(member, 'title set', { title: 'k' });
    await discord.command(member, 'title show');
    await discord.command(member, 'players');
    await discord.command(member, 'preview gradient', { text: 'Hello', colors: 'red blue' });
    await discord.command(member, 'preview convert', { text: '&6Hi', to: 'json' });
    await discord.command(member, 'preview head', { player: 'Al' });
    const preview = await discord.command(member, 'preview text', { text: '&6Hi' });
    await discord.choose(member, preview, 'sign');
    await discord.press(member, preview, 'Edit');
    await eventually(() => {
      expect(channels.map((id) => world.posts(id).some(({ pinged }) => pinged.includes(member.id)))).toEqual([
        true,
        true,
        true,
        true,
      ]);
      expect(discord.channel(channels[0]).topic).toBe('1 player online: Al');
    });

    expect(openApiViolations(world.requests)).toEqual([]);
  },
);
