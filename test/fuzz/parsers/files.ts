// An owner's files of settings and data.
import { readFileSync } from 'node:fs';
import { parseConfig } from '../../../src/config/config.ts';
import { parseDotEnv } from '../../../src/config/dot-env.ts';
import { readShipment } from '../../../src/titles/files/read.ts';
import { readCollection } from '../../../src/translations/collection.ts';
import { type Parser, pieces } from '../harness.ts';
import { DATA, YAML } from './alphabets.ts';

const ignore = () => {};

export const FILES: Record<string, Parser> = {
  '.env': {
    seeds: ['export A = "b c" # d\nE=f g#h\n# i\nJ=\'k\''],
    alphabet: pieces('= # “ ” export'),
    read: parseDotEnv,
  },
  'herald.yml': {
    seeds: [
      readFileSync('assets/examples/herald.yml', 'utf8'),
      "patterns:\n  - template: '[{rank}] {player}: {message}'\n  - regex: '(?<player>\\S+) came'\n    event: join\nformats:\n  game:\n    message: &a '%player_name%'\nplaceholders:\n  b: {text: *a}",
    ],
    alphabet: YAML,
    read: (input) => parseConfig(input, {}),
    cost: 2,
  },
  'title files': {
    seeds: [
      '{"a": {"value": "&6A", "category": "b", "order": 1, "description": ["c"], "hidden": true}} // d',
      '{"username": "Al", "unlocked": ["a", {"id": "b", "time": 5}], "times": {"a": "2020-01-01"}, "active": "a"}',
      "deluxetags:\n  a:\n    order: 1\n    tag: '#c0ffeeA'\n    description: b",
    ],
    alphabet: YAML,
    read: (input) => readShipment('file', Buffer.from(input)),
  },
  'translation files': {
    seeds: [
      '{"items": [{"type": "text", "key": "a", "languages": {"en": "[lang]b[/lang]"}, "patterns": ["c(.+)"]}, {"type": "sign"}]} // d',
    ],
    alphabet: DATA,
    read: (text) => readCollection({ name: 'a.json', label: 'a.json', text }, ignore),
  },
};
