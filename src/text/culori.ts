import { createRequire } from 'node:module';
import type * as Culori from 'culori';

const require = createRequire(import.meta.url);

/** Loaded on first need, and as its one-file bundle, which takes a fifth of the time that importing it does. */
export const culori = (): typeof Culori => require('culori');
