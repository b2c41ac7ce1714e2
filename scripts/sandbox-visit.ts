// Starts the built sandbox, and a browser to look at it: for its tests and for its picture in the docs.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import type { Browser } from 'playwright-core';
import { shipped } from '../src/system/package.ts';

interface Started {
  readonly address: string;
  /** Gives the exit status. */
  stop(): Promise<unknown>;
}

/** The last argument is what Node runs. A relative script is in the repository. */
export async function startSandbox(
  cwd: string,
  env: Record<string, string> = {},
  [script, ...words]: [string, ...string[]] = ['dist/commands/terminal/herald.js', 'sandbox'],
): Promise<Started> {
  const child = spawn(process.execPath, [resolve(shipped(), script), ...words], { cwd, env });
  const exited = once(child, 'close').then(([status]) => status);
  let said = '';
  const address = await new Promise<string>((open, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        said += chunk;
        const [, found] = /open at (http:\S+)\n/.exec(said) ?? [];
        if (found) open(found);
      });
    }
    void exited.then(() => reject(new Error(said)));
  });
  const stop = (): Promise<unknown> => {
    child.kill();
    return exited;
  };
  return { address, stop };
}

export async function launchChromium(): Promise<Browser> {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('This needs Chromium. Install it, or set CHROMIUM to the path of a Chrome.');
  const { chromium } = await import('playwright-core');
  const quiet = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--no-first-run', ...quiet] });
}
