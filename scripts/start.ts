// `npm start` is `herald start`, or `herald sandbox` while there is no token.

import { readEnvironment } from '../src/config/settings.ts';

// If .env cannot be read, `herald start` is left to say so.
const environment = await readEnvironment(process.env).catch(() => undefined);
process.argv.splice(2, 0, environment && !environment.DISCORD_TOKEN ? 'sandbox' : 'start');
await import('../commands/terminal/herald.ts');
