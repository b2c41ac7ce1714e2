import { bodyWithin } from '../system/body.ts';
import { Refusal } from '../text/refusal.ts';
import { shorten } from '../text/shorten.ts';

const LARGEST = 8 * 1024 * 1024;
const TOO_LARGE = `The file at that address is over the limit of ${LARGEST / 2 ** 20} MiB.`;
const PATIENCE_MS = 4000;
const MOST_REDIRECTS = 3;

export interface DownloadRules {
  readonly offline: boolean;
  /** Exact names, with a port if it is not the usual one. */
  readonly hosts: () => readonly string[];
  readonly patienceMs?: number;
  readonly fetch?: typeof fetch;
}

function allowed(address: string, base: URL | undefined, hosts: readonly string[]): URL {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  const lead = base ? `${base.host} redirects elsewhere. ` : '';
  if (url?.protocol !== 'https:' || url.username || url.password) {
    throw new Refusal(`${lead}Scripts fetch only plain https addresses, and "${shorten(address, 60)}" is not one.`);
  }
  if (hosts.some((host) => host.toLowerCase() === url.host)) return url;
  throw new Refusal(
    `${lead}${url.host} is not a host that scripts may fetch from (${hosts.join(', ') || 'there are none'}). ` +
      "Herald's owner can add it to image-hosts in herald.yml.",
  );
}

/** The file at an address that a script named. Every redirect is checked as the address itself is. */
export async function download(address: string, rules: DownloadRules): Promise<Buffer> {
  if (rules.offline)
    throw new Refusal('Herald is set to OFFLINE, so scripts cannot fetch an address. Use the library.');
  const { patienceMs = PATIENCE_MS, fetch: request = fetch } = rules;
  const signal = AbortSignal.timeout(patienceMs);
  let url = allowed(address.trim(), undefined, rules.hosts());
  try {
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const response = await request(url, { redirect: 'manual', signal, headers: { 'user-agent': 'mc-herald' } });
      if (response.ok) return await bodyWithin(LARGEST, response, new Refusal(TOO_LARGE));
      await response.body?.cancel();
      const next = response.status < 400 && response.headers.get('location');
      if (!next) {
        const expiry = url.host.includes('discordapp') ? ": Discord's expire after a day" : '';
        throw new Refusal(`${url.host} answered ${response.status}. Check the address${expiry}.`);
      }
      url = allowed(next, url, rules.hosts());
    }
    throw new Refusal(`That address redirects more than ${MOST_REDIRECTS} times.`);
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    const fault = signal.aborted ? `did not send it within ${patienceMs / 1000} seconds` : 'cannot be reached';
    throw new Refusal(`${url.host} ${fault}.`, { cause });
  }
}
