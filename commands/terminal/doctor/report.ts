import { styleText } from 'node:util';
import { describe } from '../../../src/system/log.ts';

const COLORS = { ok: 'green', warn: 'yellow', FAIL: 'red', skip: 'gray' } as const;

/** How a check came out, in words that give the cure, and anything that later checks need. */
export interface Finding<T = never> {
  readonly mark: keyof typeof COLORS;
  readonly text: string;
  readonly found?: T;
}

export const ok = <T = never>(text: string, found?: T): Finding<T> => ({ mark: 'ok', text, found });
export const warn = <T = never>(text: string, found?: T): Finding<T> => ({ mark: 'warn', text, found });
export const fail = (text: string): Finding => ({ mark: 'FAIL', text });
export const skip = (text: string): Finding => ({ mark: 'skip', text });

/** Prints a line for each check, as soon as it is made. */
export class Report {
  failures = 0;

  /** A check that throws has failed. `cure` is for a failure whose own words name none. */
  async check<T>(subject: string, work: () => Finding<T> | Promise<Finding<T>>, cure = ''): Promise<T | undefined> {
    const { mark, text, found } = await Promise.resolve()
      .then(work)
      .catch((error: unknown) => fail(`${describe(error)} ${cure}`.trim()));
    if (mark === 'FAIL') this.failures++;
    console.log('%s  %s %s', styleText(COLORS[mark], mark.padEnd(4)), subject.padEnd(14), text);
    return found;
  }
}
