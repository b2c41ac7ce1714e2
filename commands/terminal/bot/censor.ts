import { isIP } from 'node:net';
import { unescape as decode } from 'node:querystring';

const SECRET_KEY = /(password|secret|token|apiKey)$/i;
/** Herald itself logs no secret of any length. To blank a short one would blank ordinary words, and so give it away. */
const SHORTEST_SECRET = 7;

/** What is secret by its place: a password in an address, and the token of a webhook or an interaction. */
const IN_ADDRESSES = /(?<=:\/\/[^\s/:@]{0,200}:)[^\s/]+(?=@)|(?<=\/(?:webhooks|interactions)\/\d{1,20}\/)[\w.-]+/g;
const IPV4 = /(?<!\d\.?)\d{1,3}(?:\.\d{1,3}){3}(?!\.?\d)/g;
const IPV6 = /(?<![\w:])[\da-f]{0,4}(?::[\da-f]{0,4}){2,7}(?!\w|(?::\d+)?\.\d)/gi;
const LOOPBACK = /^(127\.|::1?$)/;

function textsIn(value: unknown, key = ''): [key: string, text: string][] {
  if (typeof value === 'string') return [[key, value]];
  if (Array.isArray(value)) return value.flatMap((each) => textsIn(each, key));
  const isPlain = value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? Object.entries(value).flatMap(([name, each]) => textsIn(each, name)) : [];
}

const urlOf = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

function passwordIn(address: string): string[] {
  const password = urlOf(address)?.password;
  return password ? [password, decode(password)] : [];
}

/**
 * A message without secrets or players' addresses, whoever wrote it. `setup` is settings and config of any shape. Its
 * secrets are known by their keys, and an IP address that it names is a server's, which may be shown.
 */
export function censored(message: string, setup: unknown): string {
  const texts = textsIn(setup);
  const secrets = texts
    .flatMap(([key, text]) => (SECRET_KEY.test(key) ? [text] : passwordIn(text)))
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length);
  const hosts = texts.map(([, text]) => urlOf(text)?.hostname.replace(/[[\]]/g, '') || text);
  const isOwners = (address: string): boolean => LOOPBACK.test(address) || hosts.includes(address);
  const hidden = (address: string): string => (isIP(address) && !isOwners(address) ? '[address]' : address);
  return secrets
    .reduce((text, secret) => text.replaceAll(secret, '[secret]'), message)
    .replace(IN_ADDRESSES, '[secret]')
    .replace(IPV6, hidden)
    .replace(IPV4, hidden);
}
