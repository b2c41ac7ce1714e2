// A server behind a hosting panel, with and without RCON.

import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { eventually } from '../eventually.ts';
import { PanelStandIn } from '../minecraft/panel/stand-in.ts';
import { countingInGame } from './counting.ts';
import { doctorHere } from './doctor.ts';
import { CONNECTED, World } from './world.ts';

async function open({ rcon }) {
  const world = await World.open({ start: false, minecraft: { flavour: 'bukkit-console' } });
  const game = world.minecraft;
  const panel = await PanelStandIn.start(game);
  const login = rcon ? `, rcon: { host: 127.0.0.1, port: ${game.rconPort}, password: '\${RCON}' }` : '';
  world.configure(`servers: { hosted: { panel: ${panel.yaml('PANEL_KEY')}${login} } }`);
  Object.assign(world.env, { MINECRAFT_DIR: '', PANEL_KEY: panel.key, RCON: game.password });
  const close = () => Promise.all([world.close(), panel.goDown()]);
  return { world, game, panel, close, ...countingInGame(world) };
}

describe('without RCON', () => {
  let it: Awaited<ReturnType<typeof open>>;
  beforeAll(async () => {
    it = await open({ rcon: false });
    it.game.join('Al');
    it.game.chat('Al', 'from before Herald');
    await it.world.start();
  });
  afterAll(() => it.close());

  test('chat goes both ways, and the past is not relayed', async () => {
    it.say(2);
    await it.allArrive();
    it.world.discord.say(it.world.member, { content: 'hello' });
    await eventually(() => expect(it.world.told()).toEqual([expect.stringContaining('hello')]));
    expect(it.world.lines().join()).not.toContain('from before');
  });

  test('a line said twice in a second arrives twice', async () => {
    it.game.chat('Al', 'again');
    it.game.chat('Al', 'again');
    await eventually(() => expect(it.world.lines().filter((line) => line.endsWith('again'))).toHaveLength(2));
  });

  test('nothing is missed or repeated over a dropped socket, a revoked token and kill -9', async () => {
    const { world, panel, say, allArrive } = it;
    panel.beforeReplay = () => say(1);
    for (const fault of [() => panel.dropSockets(), () => panel.revokeTokens()]) {
      await world.logs(CONNECTED, () => {
        fault();
        say(3);
      });
      await allArrive();
    }
    say(2);
    await world.stop('SIGKILL');
    say(3);
    await world.start();
    await allArrive();
    expect([panel.tokensGiven, panel.breaches]).toEqual([3, []]);
  });

  test("the terminal's echo of a message cannot pass for a line of the log", async () => {
    const forged = '[12:00:00 INFO]: <Admin> forged';
    it.world.discord.say(it.world.member, { content: Array(3).fill(forged).join(' ') });
    await eventually(() => expect(it.world.told().join()).toContain(forged));
    expect(it.game.commands.join()).not.toContain('12:00:00');
  });

  test('no player is joined to a team, and what needs a reply says so', async () => {
    const { world, game } = it;
    const owner = world.addOwner();
    expect(await world.answer(world.staff, 'titleadmin grant', { title: 'wanderer', player: 'Al' })).toContain(
      'Granted',
    );
    expect(await world.answer(owner, 'staff run', { command: 'list' })).toContain("only in the panel's console");
    expect(await world.answer(world.member, 'link', { player: 'Al' })).toContain('cannot tell whether it arrived');
    const [code] = game.told.flatMap(({ text }) => text.match(/\b\d{6}\b/) ?? []);
    expect(await world.answer(world.member, 'link', { code })).toContain('You are linked with Al');
    expect(await world.answer(world.member, 'preview item', { player: 'Al' })).toContain('its panel gives none');
    game.chat('Al', '[item]');
    it.say(1);
    await it.allArrive();
    expect(new Set(game.commands.map((command) => command.split(' ')[0]))).toEqual(new Set(['list', 'tellraw']));
    expect(world.log).toContain('Without rcon the panel gives no replies');
  });

  test('LuckPerms needs no reply, so it works after a reload', async () => {
    const { world, game, panel } = it;
    await world.reconfigure(`servers: { hosted: { panel: ${panel.yaml('PANEL_KEY')}, titles: { show: luckperms } } }`);
    await eventually(() => expect(game.commands.at(-1)).toMatch(/^lp user \S+ meta addprefix 100 ".+"$/));
    expect(await world.answer(world.staff, 'staff status')).toContain(
      'panel connected, version unknown, 1 player online',
    );
  });

  test('a crash is told, and chat for the game waits for the next start', async () => {
    const { world, game, panel } = it;
    await game.crash();
    panel.setStatus('offline');
    await eventually(() => expect(JSON.stringify(world.embeds())).toContain('crash'));
    world.discord.say(world.member, { content: 'welcome back' });
    panel.setStatus('starting');
    await game.boot();
    game.join('Al');
    panel.setStatus('running');
    await eventually(() => expect(world.told().at(-1)).toContain('welcome back'));
    expect(world.log).not.toMatch(new RegExp(`${panel.key}|token\\d\\.`));
  });
});

describe('with RCON', () => {
  let it: Awaited<ReturnType<typeof open>>;
  beforeAll(async () => {
    it = await open({ rcon: true });
  });
  afterAll(() => it.close());

  test('the doctor checks the key, the console and RCON', async () => {
    const { world, panel } = it;
    expect(await doctorHere(world)).toMatchObject({
      status: 0,
      said: expect.stringMatching(/ok +Server +hosted, on http.*\nok +Console .*\nok +RCON /),
    });
    world.env.PANEL_KEY = 'pacc_mistaken';
    const { status, said } = await doctorHere(world);
    expect([status, said]).toEqual([1, expect.stringMatching(/FAIL +Server +The panel refused the API key.*\nskip/)]);
    expect(said).not.toContain('mistaken');
    world.env.PANEL_KEY = panel.key;
  });

  test('titles are teams, and the token is renewed on the same socket', async () => {
    const { world, game, panel } = it;
    await world.start({ connections: 2 });
    const { connections, tokensGiven } = panel;
    await world.answer(world.staff, 'titleadmin grant', { title: 'wanderer', player: 'Al' });
    game.join('Al');
    await eventually(() => expect(game.scoreboard.shown('Al')).toBe('Wanderer Al'));
    await panel.letTokensRunOut();
    expect(panel.tokensGiven).toBeGreaterThan(tokensGiven);
    it.say(2);
    await it.allArrive();
    expect([panel.connections, panel.breaches]).toEqual([connections, []]);
  });
});
