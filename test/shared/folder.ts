import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = new URL('../../../shared/', import.meta.url);

/** Other people's logs, facts and manuals are kept beside the project, not in it. */
export const sharedIsAbsent = !existsSync(folder);
if (sharedIsAbsent) console.warn(`Skipping the shared-data tests: there is no folder ${fileURLToPath(folder)}`);

export const readShared = (path) => readFileSync(new URL(path, folder), 'utf8');
