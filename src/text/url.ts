import type { Style } from './run.ts';

const PARTS = /^(https?:\/\/)([^/?#]+)([^?#]*)([^#]*)(?:#(.*))?$/is;
const AUTHORITY = /^(?:\[[0-9a-f:.]+\](?::\d*)?|(?:[\w.~!$&'()*+,;=:@\p{L}\p{M}\p{N}-]|%[0-9a-f]{2})+)$/iu;
const NEVER_ALLOWED = /["#<>\\^`{|}\p{Cc}\p{Z}]|%(?![0-9a-f]{2})/giu;

export function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
}

/** The address with whatever `java.net.URI` refuses encoded; undefined when it is not a web address at all. */
export function webAddress(url: string): string | undefined {
  const [, scheme, authority = '', path = '', query = '', fragment] = PARTS.exec(url.trim()) ?? [];
  if (scheme === undefined || !AUTHORITY.test(authority) || !URL.canParse(scheme + authority)) return undefined;
  const encode = (part: string): string => part.replace(NEVER_ALLOWED, percentEncode);
  const rest = encode(path).replace(/[[\]]/g, percentEncode) + encode(query);
  return `${scheme}${authority}${rest}${fragment === undefined ? '' : `#${encode(fragment)}`}`;
}

/** Where a click leads. Only a web address is a link, so never `javascript:`. */
export const linkOf = ({ click }: Style): string | undefined =>
  click?.action === 'open_url' ? webAddress(click.value) : undefined;
