import { describe, type Trouble } from '../config/log.ts';
import { sleep } from '../config/waiting.ts';

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 5000;

/** Does `step` over and over until the signal. A failure is reported once and tried again, ever more patiently. */
export async function keepDoing(
  step: () => Promise<void>,
  trouble: Trouble,
  doing: string,
  signal: AbortSignal,
): Promise<void> {
  let delay = FIRST_RETRY_MS;
  while (!signal.aborted) {
    try {
      await step();
      delay = FIRST_RETRY_MS;
    } catch (error) {
      if (!signal.aborted) trouble.report(`${doing}: ${describe(error)}`);
      await sleep(delay, signal);
      delay = Math.min(delay * 2, LAST_RETRY_MS);
    }
  }
}

export function skippedNotice(count: number, from: string): string {
  return `${count} older ${count === 1 ? 'message' : 'messages'} from ${from} could not be delivered in time.`;
}
