import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// By the package's own name, since this code runs from both src/ and dist/src/.
const ROOT = dirname(createRequire(import.meta.url).resolve('mc-herald/package.json'));

/** The path of something that comes with Herald, such as `assets/pack`. */
export const shipped = (...path: string[]): string => join(ROOT, ...path);
