// What a game server writes.
import { parseProperties } from '../../../src/minecraft/properties.ts';
import { listedIn } from '../../../src/minecraft/roll-call.ts';
import { readWearer } from '../../../src/minecraft/skins/wearer.ts';
import { eventOf, HEADER } from '../../minecraft/log/reading.ts';
import { type Parser, pieces } from '../harness.ts';

const UUID = '069a79f4-44e9-4726-a5be-fca90e38aaf5';

export const SERVER: Record<string, Parser> = {
  'log lines': {
    seeds: [
      ...[
        '[Not Secure] <[VIP] Al> hi §cthere',
        '[VIP] Al » hi',
        'Al (formerly known as Bo) joined the game',
        'Al was slain by Bo using [Sword]',
        'Al has made the advancement [Stone Age]',
        'Al[/127.0.0.1:5] logged in with entity id 1 at (0, 0, 0)',
        `UUID of player Al is ${UUID}`,
        '[Al: Triggered [title] (set value to 1)]',
        '* Al waves',
      ].map((body) => HEADER + body),
      '> \x1b[0m[12:00:00 INFO]: Al lost connection: Timed out',
      '[01Jan2025 12:00:00.123] [Server thread/INFO] [net.minecraft.server.MinecraftServer/]: <Al> hi',
    ],
    alphabet: [
      ...pieces('[ ] < > ( ) : / » | § §c \x1b[0m \x1b[ Al [a] /INFO] 12:00:00'),
      ': ',
      ' by ',
      ' using ',
      '> ',
    ],
    read: (line) => [eventOf(line), eventOf(line, { online: ['Al', 'Bo'], config: 'presets: [essentialsx]' })],
  },
  'the player list': {
    seeds: [`There are 2 of a max of 20 players online: Al (${UUID}), .Bo (${UUID})`],
    alphabet: pieces('( ) , :'),
    read: listedIn,
  },
  'skin owners': {
    seeds: ['"Al"', UUID, `https://textures.minecraft.net/texture/${'a1'.repeat(32)}`],
    alphabet: pieces('/ = ICAg e3t7 LCAg YWFh'),
    read: readWearer,
  },
  'server.properties': {
    seeds: ['# a\nrcon.port = 25575\nmotd=\\u00A7b\\\n  c\\:d'],
    alphabet: pieces('= : # ! \\u \\\\'),
    read: parseProperties,
  },
};
