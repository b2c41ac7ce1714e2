// Writes herald.schema.json, with which an editor completes and checks herald.yml.

import { writeFileSync } from 'node:fs';
import { jsonSchema } from '../src/config/schema.ts';

writeFileSync('herald.schema.json', `${JSON.stringify(jsonSchema(), null, 2)}\n`);
