import { causeOf, codeOf } from '../system/files.ts';
import { Refusal } from '../text/refusal.ts';

const AWAY = 'it is down or out of reach';

/** By an error's code and message. A server that is away fails in many ways, which are all one piece of news. */
const CAUSES: readonly [RegExp, string][] = [
  [/^(SQLITE_FULL|53100) /, 'the disk is full'],
  [/^SQLITE_IOERR/, 'the disk is full or failing'],
  [
    /^SQLITE_(READONLY|CANTOPEN)|Unable to open connection/,
    'this user is not allowed to write there, or the disk is full',
  ],
  [/^SQLITE_(NOTADB|CORRUPT)/, 'it is damaged. Move it away, with the files named like it, and run "herald restore"'],
  [/ MISCONF /, 'it cannot save to its disk, which may be full'],
  [/ OOM /, 'it is out of memory'],
  [/ (WRONGPASS|NOAUTH) |^28P01 |password must be/, 'it refuses the user name or password in DATABASE_URL'],
  [/^(ENOTFOUND|EAI_AGAIN) /, 'the host in DATABASE_URL cannot be found'],
  [/^(ECONN\w+|EPIPE|ETIMEDOUT|E\w+UNREACH|57P0\d) | LOADING |timeout|closed|terminated|Disconnects/i, AWAY],
];

/** The database cannot be used just now. What was asked of it can be asked again. */
export class StoreFailure extends Refusal {
  readonly isAway: boolean;

  constructor(name: string, error: unknown) {
    const said = `${codeOf(error)} ${error instanceof Error ? error.message : error}`;
    const cause = CAUSES.find(([pattern]) => pattern.test(said))?.[1] ?? causeOf(error);
    super(`Cannot use ${name}: ${cause}.`, { cause: error });
    this.isAway = cause === AWAY;
  }
}
