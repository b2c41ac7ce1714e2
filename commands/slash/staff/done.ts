import type { Context, Reply } from '../declaration.ts';

/** Tells the caller, and the audit, the same thing. */
export function done(deed: string, { audit, caller }: Context, more = ''): Reply {
  audit.record(`<@${caller.id}> ${deed}.`);
  return { content: `${deed.charAt(0).toUpperCase()}${deed.slice(1)}.${more}` };
}
