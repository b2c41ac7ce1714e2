// Installs the last commit as an owner would, outside the checkout. Needs the npm registry.

import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startSandbox } from '../../scripts/sandbox-visit.ts';
import { World } from '../e2e/world.ts';
import { eventually } from '../eventually.ts';

const INSTALL_MS = 300_000;
const root = mkdtempSync(join(tmpdir(), 'herald-package-'));
const clone = join(root, 'clone');

// Without what `npm run` has set for this project.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/.test(name)));

function run(cwd, program, ...words) {
  return promisify(execFile)(program, words, { cwd, env }).then(
    ({ stdout }) => stdout,
    ({ message, stdout }) => Promise.reject(new Error(message + stdout)),
  );
}

const USER_OF_THE_LIBRARY = `
import { animate, format, gradient, parse, renderText, type Run } from 'mc-herald';
const runs: Run[] = parse('&aHi');
// @ts-expect-error: there is no such dialect.
export const wrong = () => format(runs, 'klingon');
const png = await renderText(runs);
console.log(format(runs, 'minimessage'), png.toString('latin1', 1, 4), typeof gradient, typeof animate);
`;

beforeAll(() => run(root, 'git', 'clone', '--quiet', resolve('.'), clone));
afterAll(() => rmSync(root, { recursive: true }), INSTALL_MS);

async function tarball() {
  const [{ filename }] = JSON.parse(await run(clone, 'npm', 'pack', '--json', '--pack-destination', root));
  return join(root, filename);
}

describe.each([
  ['a tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL(clone)}`],
])('installed from %s', (name, source) => {
  const project = join(root, name);
  const herald = join(project, 'node_modules', '.bin', 'herald');

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    await run(project, 'npm', 'install', '--no-audit', '--prefer-offline', await source());
  }, INSTALL_MS);

  test('herald render text works from any folder', async () => {
    await run(root, herald, 'render', 'text', '<red>Hi 你好 <head:Al>', '-o', 'hi.png');
    expect(readFileSync(join(root, 'hi.png')).toString('latin1', 1, 4)).toBe('PNG');
  });

  test('herald start relays from any folder', async () => {
    const world = await World.open({ start: false });
    try {
      world.executable = herald;
      await world.start();
      world.minecraft.chat('Al', 'hello');
      await eventually(() => expect(world.lines()).toContain('hello'));
    } finally {
      await world.close();
    }
  });

  test('herald sandbox has its page', async () => {
    const sandbox = await startSandbox(root, {}, [herald, 'sandbox']);
    const { status } = await fetch(`${sandbox.address}/page.js`).finally(sandbox.stop);
    expect(status).toBe(200);
  });

  test('the library imports, with its types', async () => {
    writeFileSync(join(project, 'user.ts'), USER_OF_THE_LIBRARY);
    await run(project, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'user.ts');
    expect(await run(project, process.execPath, 'user.js')).toMatch(/^<green>Hi\S* PNG function function\n$/);
  });
});
