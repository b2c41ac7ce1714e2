import { bodyWithin } from '../system/body.ts';
import { Refusal } from '../text/refusal.ts';

const DISCORD_ORIGINS = ['https://cdn.discordapp.com', 'https://media.discordapp.net'];
const TIMEOUT_MS = 10_000;

/** A file that a member attached. Nothing is fetched until it is read. */
export interface Upload {
  readonly name: string;
  read(maxBytes: number): Promise<Buffer>;
}

/** `apiUrl` is the proxy or stand-in, if there is one: attachments are trusted from its origin too. */
export function uploadOf({ name, url, size }: { name: string; url: string; size: number }, apiUrl?: string): Upload {
  const trusted = apiUrl === undefined ? DISCORD_ORIGINS : [...DISCORD_ORIGINS, new URL(apiUrl).origin];
  return {
    name,
    async read(maxBytes) {
      const tooLarge = new Refusal(`${name} is too large: the limit here is ${Math.floor(maxBytes / 1024)} KiB.`);
      if (size > maxBytes) throw tooLarge;
      if (!trusted.includes(new URL(url).origin))
        throw new Refusal(`${name} is not on Discord's servers. Attach it again.`);
      try {
        const response = await fetch(url, { redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) });
        if (!response.ok) throw new Error(`HTTP ${response.status}`);
        return await bodyWithin(maxBytes, response, tooLarge);
      } catch (cause) {
        throw cause === tooLarge
          ? cause
          : new Refusal(`Discord did not hand over ${name}. Attach it again.`, { cause });
      }
    },
  };
}
