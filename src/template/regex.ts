import { RE2JS } from 're2js';
import { Refusal } from '../text/refusal.ts';
import type { Match } from './rewrite.ts';

/** An owner's regex, which runs in linear time whatever players type. */
export function compileRegex(source: string): RE2JS {
  try {
    return RE2JS.compile(source);
  } catch (cause) {
    const why = cause instanceof Error ? cause.message.replace('error parsing regexp: ', '') : '';
    throw new Refusal(`this regex does not work (${why}). Lookarounds and backreferences are not supported.`, {
      cause,
    });
  }
}

export const literally = (text: string): string => RE2JS.quote(text);

export function finder(source: string): (text: string) => Iterable<Match> {
  const regex = compileRegex(source);
  return function* (text) {
    for (const match = regex.matcher(text); match.find(); ) {
      const groups = Array.from({ length: regex.groupCount() + 1 }, (_, index) => match.group(index) ?? '');
      yield { start: match.start(), end: match.end(), groups };
    }
  };
}
