// Lines that are no event, but that tell who is online and what runs. Some hold an address, which must not travel.

import { UUID } from '../../text/player-names.ts';
import type { Entry } from './header.ts';

/** Each captures the player, if it has one. `as` is the line with nothing private left in it. */
const LESSONS = [
  { kind: 'version', shape: /^Starting minecraft server version .+$/, as: '$&' },
  { kind: 'uuid', shape: new RegExp(`^UUID of player (\\S+) is ${UUID}$`), as: '$&' },
  // With log-ips off there are words where the address would be.
  {
    kind: 'login',
    shape: /^([^\s<[]+)\[[^:]*(?::\S*)?\] logged in with entity id \d.*/s,
    as: '$1[-] logged in with entity id 0',
  },
  // Until somebody has logged in, their address stands for their name.
  { kind: 'logout', shape: /^([^\s/:<[]+) lost connection: .*/s, as: '$1 lost connection: ' },
  { kind: 'trigger', shape: /^\[.{1,300}: Triggered \[[\w.+-]+\](?: \([\w -]+\))?\]$/, as: '$&' },
] as const;

interface Lesson {
  readonly kind: (typeof LESSONS)[number]['kind'];
  readonly player: string | undefined;
  readonly entry: Entry;
}

export function lessonIn(entry: Entry): Lesson | undefined {
  for (const { kind, shape, as } of LESSONS) {
    const match = shape.exec(entry.body);
    if (!match) continue;
    const body = entry.body.replace(shape, as);
    return { kind, player: match[1], entry: { ...entry, body, raw: body } };
  }
  return undefined;
}
