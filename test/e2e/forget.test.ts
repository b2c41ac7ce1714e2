import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Database } from '../../src/store/database.ts';
import { eventually } from '../eventually.ts';
import { World } from './world.ts';

let world: World;
beforeAll(async () => {
  world = await World.open({ start: false });
  world.configure(`
rules: { welcome: { on: join, once: true, actions: [{ message: Welcome }] } }
titles: { show: team, review-channel: ${world.discord.addChannel({ name: 'review' }).id} }`);
  await world.start();
});
afterAll(() => world.close());

/** The kinds of stored value in whose keys or contents any of these is found. */
async function kindsNaming(marks) {
  const database = await Database.open({ dataDir: join(world.home, 'data') });
  const kinds = new Set();
  for await (const entry of database.snapshot()) {
    if (marks.some((mark) => entry.join().toLowerCase().includes(mark))) kinds.add(entry[0].split(':')[0]);
  }
  await database.disconnect();
  return [...kinds].sort().join(' ');
}

test('/staff forget leaves no trace of either account, and takes nothing from others', async () => {
  const { discord, minecraft, staff, member } = world;
  const leaver = discord.addMember({ name: 'leaver', roles: staff.roles });
  const { uuid } = minecraft.join('Quentin');
  await eventually(() => expect(world.posts()).toHaveLength(1));
  await world.answer(member, 'link', { player: 'Quentin' });
  await world.answer(staff, 'staff link', { user: leaver, player: 'Quentin' });
  await world.answer(staff, 'titleadmin grant', { title: 'wanderer', player: 'Quentin', duration: '1d' });
  await world.answer(leaver, 'titleadmin grant', { title: 'wanderer', user: member });
  await world.answer(staff, 'staff mute', { user: leaver });
  await world.answer(leaver, 'title request', { value: 'Mine' });
  await world.answer(leaver, 'preview text', { text: 'hello' });
  const drop = await discord.command(leaver, 'titleadmin drop', { title: 'firebrand', uses: 2 });
  await discord.press(leaver, drop, 'Claim');
  const marks = [leaver.id, uuid, 'quentin'];
  await eventually(async () =>
    expect(await kindsNaming(marks)).toBe(
      'change changes drop expiries last-run link link-asked link-code mute names outfit player player-name preview-text title-request titles',
    ),
  );

  expect(await world.answer(member, 'staff forget', { user: leaver })).toContain('Only staff');
  const question = await discord.command(staff, 'staff forget', { user: leaver });
  expect(question.content).toContain('Forget leaver and their linked account?');
  expect(await kindsNaming(marks)).toContain('titles');
  expect((await discord.press(staff, question, 'Forget')).content).toContain('Herald has forgotten them.');
  await eventually(async () => expect(await kindsNaming(marks)).toBe(''));
  expect(minecraft.scoreboard.shown('Quentin')).toBe('Quentin');
  expect(await world.answer(member, 'title history')).toContain('a forgotten player granted `starter:wanderer`');
  expect(await world.answer(staff, 'titleadmin delete', { title: 'wanderer' })).toContain('1 account holds it');
  await discord.press(member, drop, 'Claim');
  await expect(discord.press(staff, drop, 'Claim').then(({ content }) => content, String)).resolves.toMatch(
    /all claimed|no button/,
  );
  expect(world.log).not.toContain(' warn ');
});
