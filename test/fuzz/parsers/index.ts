import { BINARY } from './binary.ts';
import { FILES } from './files.ts';
import { ITEMS } from './items.ts';
import { PICTURES } from './pictures.ts';
import { SCRIPTS } from './scripts.ts';
import { SERVER } from './server.ts';
import { TEMPLATES } from './templates.ts';
import { TEXT } from './text.ts';

export const PARSERS = { ...TEXT, ...SERVER, ...ITEMS, ...TEMPLATES, ...FILES, ...SCRIPTS, ...PICTURES, ...BINARY };
