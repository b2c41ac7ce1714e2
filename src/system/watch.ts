import { readFile } from 'node:fs/promises';
import { sleep } from './waiting.ts';

const POLL_MS = 500;

/** Yields whenever a file has changed and come to rest, so that one that is half saved is never read. */
export async function* changesOf(path: string, signal: AbortSignal): AsyncGenerator<void> {
  const read = (): Promise<string | undefined> => readFile(path, 'latin1').catch(() => undefined);
  let settled = await read();
  for (let last = settled; !signal.aborted; await sleep(POLL_MS, signal)) {
    const now = await read();
    if (now === last && now !== settled) {
      settled = now;
      yield;
    }
    last = now;
  }
}
