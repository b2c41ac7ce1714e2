// Node takes a third of a bot's start to find and read its files, and the tests start dozens of bots.
// So they start the same code from a bundle. The main job, the terminal's commands and the other projects do not.

import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

/** These have binaries, or load their own parts in ways that a bundler cannot follow. */
const LEFT_OUT =
  /^(?:libsql|@napi-rs\/canvas|jsonc-parser|pg|@keyv\/(?:redis|postgres)|zlib-sync|bufferutil|utf-8-validate)$/;

export default async function setup({ config, provide }) {
  // Inside the package, where it finds its assets and what is left out.
  const dir = mkdtempSync(join(config.root, 'dist', 'bundle-'));
  await build({
    input: join(config.root, 'dist/commands/terminal/herald.js'),
    platform: 'node',
    external: LEFT_OUT,
    logLevel: 'silent',
    output: { dir, keepNames: true },
  });
  provide('bundle', join(dir, 'herald.js'));
  return () => rmSync(dir, { recursive: true, force: true });
}
