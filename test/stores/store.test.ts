import { describe } from 'vitest';
import { storeTests } from '../store/suite.ts';
import { SERVERS } from './servers.ts';

describe.each(Object.entries(SERVERS))('%s', (_, fresh) => storeTests(() => fresh(1)));
