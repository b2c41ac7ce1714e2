import { appendFileSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Follower } from '../../../src/minecraft/log/follower.ts';
import { scratchFolder } from '../../scratch.ts';

async function follow(before = 'old\n') {
  const folder = scratchFolder(before === null ? {} : { 'latest.log': before });
  const latest = join(folder, 'latest.log');
  let position = await Follower.endOf(folder);
  let archives = 0;
  const taker = {
    recall: (bytes) => {
      log.recalled += bytes;
    },
    take: async ({ bytes, to }) => {
      log.read += bytes;
      position = to;
    },
  };
  let follower = new Follower(folder, position, taker);
  const log = {
    read: '',
    recalled: '',
    latest,
    write: (text) => appendFileSync(latest, text),
    catchUp: () => follower.catchUp(),
    rotate({ compress = true } = {}) {
      const name = join(folder, `2026-01-01-${++archives}.log`);
      renameSync(latest, name);
      writeFileSync(latest, '');
      // While it is being compressed, the archive is there twice, and one of them is not whole.
      writeFileSync(`${name}.gz`, gzipSync(readFileSync(name)).subarray(0, compress ? undefined : 12));
      if (compress) rmSync(name);
    },
    async restart() {
      await follower.close();
      follower = new Follower(folder, position, taker);
    },
  };
  onTestFinished(() => follower.close());
  return log;
}

test('reading starts at the end, and a line written in two halves is read whole', async () => {
  const log = await follow('old\nfirst ha');
  await log.catchUp();
  expect(log).toMatchObject({ recalled: 'old\n', read: '' });
  log.write('lf\n');
  await log.catchUp();
  expect(log.read).toBe('first half\n');
});

test('a log that is not there yet is read from its start', async () => {
  const log = await follow(null);
  await log.catchUp();
  log.write('one\n');
  await log.catchUp();
  expect(log.read).toBe('one\n');
});

test('a log that is emptied and written again, even to a greater length, is read from its start', async () => {
  const log = await follow();
  await log.catchUp();
  writeFileSync(log.latest, 'quite another log\n');
  await log.catchUp();
  expect(log.read).toBe('quite another log\n');
});

test('a log that is deleted without an archive is still read to its end', async () => {
  const log = await follow();
  await log.catchUp();
  log.write('last\n');
  rmSync(log.latest);
  log.write('new\n');
  await log.catchUp();
  expect(log.read).toBe('last\nnew\n');
});

test('more than one chunk is read in whole lines', async () => {
  const log = await follow();
  const text = Array.from({ length: 60_000 }, (_, index) => `line ${index}\n`).join('');
  log.write(text);
  await log.catchUp();
  expect(log.read === text).toBe(true);
});

test('through any order of writes, rotations and restarts, each line is read once and in order', async () => {
  const steps = fc.array(fc.constantFrom('write', 'write', 'rotate', 'begin rotating', 'restart', 'read'), {
    maxLength: 25,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(steps, async (order) => {
      const log = await follow();
      let written = '';
      for (const [index, step] of [...order, 'read'].entries()) {
        if (step === 'write') {
          log.write(`line ${index}\n`);
          written += `line ${index}\n`;
        } else if (step === 'read') await log.catchUp();
        else if (step === 'restart') await log.restart();
        else log.rotate({ compress: step === 'rotate' });
      }
      expect(log.read).toBe(written);
    }),
    { seed: 2, numRuns: 60 },
  );
});
