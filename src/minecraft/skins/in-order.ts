import { within } from '../../system/waiting.ts';

/**
 * The first answer in the order of the list, not of arrival. Each source has `headStartMs` to itself before the next
 * is asked as well, so that a silent one does not use up the others' time. Rejects if none answers and one failed.
 */
export async function firstInOrder<T>(
  sources: readonly (() => Promise<T | undefined>)[],
  headStartMs: number,
): Promise<T | undefined> {
  const attempts: Promise<T | undefined>[] = [];
  let answered = false;
  for (const ask of sources) {
    if (answered) break;
    const attempt = ask();
    attempts.push(attempt);
    const noted = attempt.catch(() => undefined).then((answer) => (answered ||= answer !== undefined));
    await within(headStartMs, noted);
  }
  for (const attempt of attempts) {
    const answer = await attempt.catch(() => undefined);
    if (answer !== undefined) return answer;
  }
  // Nobody had an answer, so a failure among them is the news.
  await Promise.all(attempts);
  return undefined;
}
