// A Redis and an agent as processes of a test's own, so that it can kill them.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Port } from '../../src/sandbox/port.ts';
import { HERALD } from '../e2e/world.ts';
import { eventually } from '../eventually.ts';

class Process {
  /** All that it has printed, over all of its runs. */
  log = '';
  home = mkdtempSync(join(tmpdir(), 'herald-process-'));

  constructor(command, env, ready) {
    Object.assign(this, { command, env, ready });
  }

  async start() {
    const [[file, ...args], from] = [this.command, this.log.length];
    this.child = spawn(file, args, { cwd: this.home, env: { PATH: process.env.PATH, ...this.env } });
    for (const stream of [this.child.stdout, this.child.stderr]) stream.on('data', (chunk) => (this.log += chunk));
    this.exited = once(this.child, 'close').then(([status]) => status);
    await this.logged(this.ready, from);
    return this;
  }

  logged(text, from = 0) {
    return eventually(() => {
      if (!this.log.includes(text, from)) throw new Error(`${this.command} has not logged "${text}":\n${this.log}`);
    }, 25_000);
  }

  stop(signal = 'SIGKILL') {
    this.child?.kill(signal);
    return this.exited;
  }

  async close() {
    await this.stop();
    rmSync(this.home, { recursive: true, force: true });
  }
}

/** Unless it `keepsData`, a kill loses all that it held. */
export async function startRedis({ keepsData = false } = {}) {
  const port = new Port(createServer());
  await port.open();
  await port.shut();
  const password = 'the-password-of-redis';
  const options = {
    bind: '127.0.0.1',
    port: port.number,
    requirepass: password,
    save: '',
    appendonly: keepsData ? 'yes' : 'no',
  };
  const args = Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const redis = await new Process(['redis-server', ...args], {}, 'Ready to accept connections').start();
  return Object.assign(redis, { password, url: `redis://:${password}@127.0.0.1:${port.number}` });
}

export function agentOf(name, minecraft, url, secret) {
  const env = { MINECRAFT_DIR: minecraft.dir, AGENT_REDIS_URL: url, AGENT_SECRET: secret };
  return new Process([process.execPath, HERALD, 'agent', name], env, 'Ready as the agent');
}
