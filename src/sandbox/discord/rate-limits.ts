import { ApiError } from './errors.ts';

interface Limit {
  readonly requests: number;
  readonly ms: number;
  /** `bucket` limits show in every answer's headers. The others are learnt only by running into them. */
  readonly scope: 'bucket' | 'shared' | 'global';
}

const LIMITS = {
  global: { requests: 50, ms: 1000, scope: 'global' },
  messages: { requests: 5, ms: 5000, scope: 'bucket' },
  webhook: { requests: 5, ms: 2000, scope: 'bucket' },
  channelWebhooks: { requests: 30, ms: 60_000, scope: 'shared' },
  topic: { requests: 2, ms: 600_000, scope: 'shared' },
} satisfies Record<string, Limit>;

export type LimitName = keyof typeof LIMITS;
/** `false` lifts every limit, or the one that it stands for. */
export type RateLimitOptions = false | Partial<Record<LimitName, false | Pick<Limit, 'requests' | 'ms'>>>;

export function tooManyRequests(ms: number, scope: Limit['scope'], headers: Record<string, string> = {}): ApiError {
  const global = scope === 'global';
  return new ApiError(
    429,
    { message: 'You are being rate limited.', retry_after: ms / 1000, global },
    {
      ...headers,
      'Retry-After': String(Math.ceil(ms / 1000)),
      'X-RateLimit-Scope': scope === 'bucket' ? 'user' : scope,
      ...(global && { 'X-RateLimit-Global': 'true' }),
    },
  );
}

/** Counts requests in windows that open with their first request. */
export class RateLimits {
  readonly #windows = new Map<string, { used: number; ends: number }>();
  readonly #options: RateLimitOptions;

  constructor(options: RateLimitOptions) {
    this.#options = options;
  }

  /** Spends one request and gives the headers for its answer, or throws the 429. */
  spend(name: LimitName, id: string): Record<string, string> {
    if (!this.#options || this.#options[name] === false) return {};
    const { requests, ms, scope } = { ...LIMITS[name], ...this.#options[name] };
    const now = Date.now();
    const key = `${name} ${id}`;
    const open = this.#windows.get(key);
    const window = open && open.ends > now ? open : { used: 0, ends: now + ms };
    this.#windows.set(key, window);
    window.used++;

    const bucket = {
      'X-RateLimit-Bucket': name,
      'X-RateLimit-Limit': String(requests),
      'X-RateLimit-Remaining': String(Math.max(0, requests - window.used)),
      'X-RateLimit-Reset': (window.ends / 1000).toFixed(3),
      'X-RateLimit-Reset-After': ((window.ends - now) / 1000).toFixed(3),
    };
    const headers = scope === 'bucket' ? bucket : {};
    if (window.used > requests) throw tooManyRequests(window.ends - now, scope, headers);
    return headers;
  }
}
