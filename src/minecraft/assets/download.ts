import { createHash } from 'node:crypto';
import { Refusal } from '../../text/refusal.ts';

export interface Download {
  readonly url: string;
  readonly sha1?: string;
  /** The most bytes to accept. */
  readonly size: number;
}

/** A file's bytes as they arrive. After the last it throws, unless they were the ones that the hash promised. */
export async function* download({ url, sha1, size }: Download, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  const response = await fetch(url, { signal });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Refusal(`${url} answered ${response.status}.`);
  }
  const hash = createHash('sha1');
  let length = 0;
  for await (const chunk of response.body ?? []) {
    length += chunk.length;
    if (length > size) throw new Refusal(`${url} is larger than it should be.`);
    hash.update(chunk);
    yield chunk;
  }
  if (sha1 !== undefined && hash.digest('hex') !== sha1) throw new Refusal(`${url} does not match its hash.`);
}
