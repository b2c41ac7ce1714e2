import { DiscordAPIError, type InternalRequest, RateLimitError, REST } from 'discord.js';
import type { Settings } from '../config/settings.ts';
import { describe } from '../system/log.ts';

/** What is left of a route's rate limit. */
export interface Allowance {
  readonly size: number;
  readonly remaining: number;
  readonly resetsAt: number;
}

export type Outcome =
  | { readonly kind: 'done'; readonly body: unknown; readonly allowance?: Allowance }
  /** Not taken, and may be tried again after `ms`. */
  | { readonly kind: 'limited'; readonly ms: number }
  /** Not taken, and the same request never will be while things stand as they do. */
  | { readonly kind: 'refused'; readonly status: number; readonly code: number; readonly why: string }
  /** It may have been taken, or not. */
  | { readonly kind: 'unknown'; readonly why: string };

/**
 * Requests that are made exactly once. discord.js by itself resends after a timeout, which can double a post, and waits
 * out rate limits in a queue, where a post would go stale.
 */
export class Wire {
  readonly #rest: REST;
  readonly #token: string;

  constructor({ token, apiUrl }: Settings) {
    this.#token = token;
    this.#rest = new REST({ ...(apiUrl && { api: apiUrl }), retries: 0, rejectOnRateLimit: () => true });
  }

  async request(request: InternalRequest): Promise<Outcome> {
    try {
      // One stray 401 makes discord.js forget the token.
      const response = await this.#rest.setToken(this.#token).queueRequest(request);
      const [size = 0, remaining = 0, seconds = 0] = ['Limit', 'Remaining', 'Reset-After'].map((name) =>
        Number(response.headers.get(`X-RateLimit-${name}`)),
      );
      const allowance = size > 0 ? { size, remaining, resetsAt: Date.now() + seconds * 1000 } : undefined;
      return { kind: 'done', body: response.status === 204 ? undefined : await response.json(), allowance };
    } catch (error) {
      if (error instanceof RateLimitError) return { kind: 'limited', ms: Math.max(error.retryAfter, 50) };
      if (error instanceof DiscordAPIError)
        return { kind: 'refused', status: error.status, code: Number(error.code), why: error.message };
      return { kind: 'unknown', why: describe(error) };
    }
  }
}
