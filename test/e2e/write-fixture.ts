// Uses the real bot until its data folder holds every kind of stored value, and keeps that folder.

import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { expect } from 'vitest';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { eventually } from '../eventually.ts';
import { PanelStandIn } from '../minecraft/panel/stand-in.ts';
import { runIn } from './terminal.ts';
import { World } from './world.ts';

const upload = (name, bytes) => ({ name, bytes: Buffer.from(bytes) });

async function use({ discord, minecraft, staff, member }: World, hosted: MinecraftStandIn) {
  const byStaff = (path, values) => discord.command(staff, path, values);
  for (const name of ['Al', 'Bo']) minecraft.join(name);
  hosted.join('Di');
  await eventually(async () => expect((await byStaff('players')).content).toMatch(/Bo[\s\S]*Di/));

  await byStaff('titleadmin create', { id: 'misc:king', value: '<gold>♛ King' });
  await byStaff('staff link', { user: member, player: 'Al' });
  await byStaff('titleadmin grant', { title: 'king', player: 'Al', reason: 'won the cup' });
  await byStaff('titleadmin grant', { title: 'delver', user: member, tier: 'deeplord', duration: '30d' });
  await byStaff('titleadmin grant', { title: 'wanderer', player: 'Cy' });
  await discord.press(member, await byStaff('titleadmin drop', { title: 'firebrand', uses: 2 }), 'Claim');
  await discord.command(member, 'title request', { value: '&bSky Pirate' });
  await byStaff('link', { player: 'Bo' });
  await byStaff('staff mute', { player: 'Bo' });

  await byStaff('preview text', { text: '&aHello' });
  await byStaff('preview item', { item: '/give @p bow' });
  await byStaff('preview book', { text: `/give @p written_book{title:"Rules",author:"Al",pages:['"One"','"Two"']}` });
  await byStaff('preview menu', {
    file: upload('gui.xml', '<TubingGui size="9"><GuiItem slot="0" material="EGG"/></TubingGui>'),
  });
  await byStaff('staff image add', { file: upload('dot.png', createCanvas(2, 1).toBuffer('image/png')) });
  await byStaff('staff script add', { file: upload('card.sk', 'create an image with width 2 and height 1') });
  await byStaff('staff script use', { as: 'title-card', name: 'card' });
  await discord.press(
    staff,
    await byStaff('staff page create', { name: 'rules', file: upload('rules.txt', 'Be kind.') }),
    'Save',
  );
}

/** Leaves a message waiting in each direction. */
async function strand(world: World) {
  const { discord, minecraft, member } = world;
  discord.say(member, { content: 'delivered' });
  await eventually(() => expect(world.told().at(-1)).toContain('delivered'));
  await minecraft.crash();
  discord.say(member, { content: 'anyone there?' });
  await eventually(async () =>
    expect((await discord.command(world.staff, 'staff status')).content).toContain('1 in the outbox'),
  );
  await discord.goDown();
  minecraft.chat('Al', 'still waiting');
}

export async function writeFixture(folder: string) {
  const world = await World.open({ start: false });
  const hosted = await MinecraftStandIn.start({ flavour: 'bukkit-console' });
  const panel = await PanelStandIn.start(hosted);
  const data = join(world.home, 'data');
  try {
    world.env.PANEL_KEY = panel.key;
    world.configure(`
servers: { local: {}, hosted: { panel: ${panel.yaml('PANEL_KEY')} } }
titles: { review-channel: ${world.discord.addChannel({ name: 'review' }).id} }
rules: { welcome: { on: join, once: true, actions: [{ message: Welcome }] } }`);
    // Paper's chat hides team prefixes, which staff are told once.
    writeFileSync(join(world.minecraft.dir, 'paper.yml'), '');
    mkdirSync(join(data, 'translations'), { recursive: true });
    writeFileSync(
      join(data, 'translations', 'words.json'),
      '[{"type":"text","key":"hi","languages":{"de_DE":"Hallo"}}]\n',
    );
    await world.start({ connections: 2 });
    await use(world, hosted);
    await strand(world);
    expect(await world.stop()).toBe(0);

    rmSync(join(data, 'backups'), { recursive: true });
    expect((await runIn(world, 'backup data/backups/all.gz')).status).toBe(0);
    rmSync(folder, { recursive: true, force: true });
    cpSync(data, folder, { recursive: true, filter: (path) => !path.includes('.sqlite-') });
  } finally {
    await Promise.all([world.close(), hosted.close(), panel.goDown()]);
  }
}
