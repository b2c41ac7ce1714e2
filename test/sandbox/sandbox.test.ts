import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runnable } from '../../src/sandbox/page/command-form.ts';
import { Sandbox } from '../../src/sandbox/sandbox.ts';
import { scratchFolder } from '../scratch.ts';
import { startDiscord } from './connect.ts';

test('subcommands in groups can be run, and context menus cannot', () => {
  const group = { type: 2, name: 'b', options: [{ type: 1, name: 'c', options: [{ type: 3, name: 'x' }] }] };
  const commands = [
    { type: 1, name: 'a', options: [group, { type: 1, name: 'd' }] },
    { type: 1, name: 'e', options: [{ type: 3, name: 'y' }] },
    { type: 3, name: 'Menu' },
  ];
  expect(runnable(commands).map(({ name }) => name)).toEqual(['/a b c', '/a d', '/e']);
});

test.each([
  ['a.JPEG', 'image/jpeg'],
  ['a.webp', 'image/webp'],
  ['a.html', 'application/octet-stream'],
])('the attachment %s is served as %s', async (name, type) => {
  const discord = await startDiscord();
  const { files } = discord.say(discord.addMember({ name: 'al' }), { attachments: [{ name, bytes: Buffer.of(1) }] });
  expect((await fetch(files[0].url)).headers.get('content-type')).toBe(type);
});

test("a file of the owner's that cannot be copied is named, and nothing is left behind", async () => {
  const [DATA_DIR, scratch] = [scratchFolder(), scratchFolder()];
  const link = join(DATA_DIR, 'pages', 'rules.txt');
  mkdirSync(join(DATA_DIR, 'pages'));
  symlinkSync('gone.txt', link);
  vi.stubEnv('TMPDIR', scratch);
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(Sandbox.open({ DATA_DIR })).rejects.toMatchObject({
    name: 'Refusal',
    message: `Cannot copy ${link}: there is no such file or folder.`,
  });
  expect(readdirSync(scratch)).toEqual([]);
});
