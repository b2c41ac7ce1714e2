// Servers that are not on Herald's machine: behind a hosting panel, or beside an agent.

import { z } from 'zod';
import { Misplaced, type Path } from '../template/scope.ts';
import { words } from './format-schema.ts';
import type { Environment } from './settings.ts';

const SHORTEST_SECRET = 16;
const FROM_ENVIRONMENT = 'Write ${NAME} to read it from the environment.';

export const remoteShape = {
  panel: z
    .strictObject({
      url: z.string().describe("The panel's address, like https://panel.example.com."),
      server: words.describe("The server's UUID, from its Settings page."),
      key: words.describe(`A client API key. ${FROM_ENVIRONMENT}`),
    })
    .optional()
    .describe('For a server on Pterodactyl or Pelican, in place of dir.'),
  agent: z
    .strictObject({
      redis: z.string().describe(`The redis:// or rediss:// address that both reach. ${FROM_ENVIRONMENT}`),
      secret: words.describe(`The agent's AGENT_SECRET. ${FROM_ENVIRONMENT}`),
    })
    .optional()
    .describe('For a server that has "herald agent" beside it, in place of dir.'),
};

type PanelSource = NonNullable<z.output<typeof remoteShape.panel>>;
export type Panel = Omit<PanelSource, 'key'> & { readonly apiKey: string };
export type Agent = NonNullable<z.output<typeof remoteShape.agent>>;

export function secretOf(source: string, path: Path, environment: Environment): string {
  return source.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    const value = environment[name];
    if (value === undefined) throw new Misplaced(path, `${name} is not set in the environment or in .env.`);
    return value;
  });
}

function urlOf(text: string, protocols: readonly string[]): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.host && protocols.includes(url.protocol) ? url : undefined;
}

export function panelOf(source: PanelSource, path: Path, environment: Environment): Panel {
  const url = urlOf(source.url, ['https:', 'http:']);
  if (!url || url.username || url.password)
    throw new Misplaced([...path, 'url'], "write the panel's address like https://panel.example.com.");
  if (!/^[\w-]+$/.test(source.server))
    throw new Misplaced([...path, 'server'], "write only the server's UUID, from its Settings page on the panel.");
  const apiKey = secretOf(source.key, [...path, 'key'], environment);
  if (!/^[!-~]+$/.test(apiKey) || /^(?:ptla|papp|peli)_/.test(apiKey))
    throw new Misplaced([...path, 'key'], "this is not a client API key. Make one on the panel's account page.");
  // Owners copy the address of the page that they are on.
  return { url: url.origin + url.pathname.replace(/\/server\/.*|\/+$/, ''), server: source.server, apiKey };
}

/** What is wrong with an agent's settings, if anything, in words that repeat neither of them. */
export function faultIn({ redis, secret }: Agent): [key: keyof Agent, fault: string] | undefined {
  if (!/^(?:\/\d*)?$/.test(urlOf(redis, ['redis:', 'rediss:'])?.pathname ?? 'none'))
    return ['redis', 'must be an address like redis://:password@10.0.0.5:6379.'];
  if (secret.length < SHORTEST_SECRET)
    return ['secret', `needs ${SHORTEST_SECRET} characters or more. Make one with "openssl rand -hex 32".`];
  return undefined;
}

export function agentOf(source: Agent, path: Path, environment: Environment): Agent {
  const read = (key: keyof Agent): string => secretOf(source[key], [...path, key], environment);
  const agent = { redis: read('redis'), secret: read('secret') };
  const fault = faultIn(agent);
  if (fault) throw new Misplaced([...path, fault[0]], fault.join(' '));
  return agent;
}
