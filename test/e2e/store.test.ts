import { execFileSync, spawnSync } from 'node:child_process';
import { botTests } from './store-suite.ts';

// A limit on the size of a process's files fails its writes as a full disk does, and needs no root.
const limit = (bytes) => (bot) => execFileSync('prlimit', [`--pid=${bot.pid}`, `--fsize=${bytes}:`]);

botTests(() => ({ env: {}, fail: limit(0), mend: limit('unlimited') }), 'the disk is full', {
  canFail: spawnSync('prlimit', ['--version']).status === 0,
});
