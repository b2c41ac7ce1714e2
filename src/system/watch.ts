import { readFile } from 'node:fs/promises';
import { sleep } from './waiting.ts';

const POLL_MS = 500;

const read = (path: string): Promise<string | undefined> => readFile(path, 'latin1').catch(() => undefined);

async function* changesSince(settled: string | undefined, path: string, signal: AbortSignal): AsyncGenerator<void> {
  for (let last = settled; !signal.aborted; await sleep(POLL_MS, signal)) {
    const now = await read(path);
    if (now === last && now !== settled) {
      settled = now;
      yield;
    }
    last = now;
  }
}

/**
 * Yields whenever a file has changed and come to rest, so that one that is half saved is never read. Changes count from
 * now, however late the first is asked for.
 */
export async function changesOf(path: string, signal: AbortSignal): Promise<AsyncGenerator<void>> {
  return changesSince(await read(path), path, signal);
}
