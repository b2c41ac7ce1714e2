import { createRequire } from 'node:module';
import type * as Commander from 'commander';

// Importing a CommonJS package starts Node's lexer for it, which is a cost that a quick command feels.
const commander: typeof Commander = createRequire(import.meta.url)('commander');

export const { Command, CommanderError, InvalidArgumentError, Option } = commander;
