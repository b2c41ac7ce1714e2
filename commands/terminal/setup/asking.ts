import { confirm, isCancel } from '@clack/prompts';
import { Refusal } from '../../../src/text/refusal.ts';

/** The answer to a prompt. Ctrl+C or Escape ends the set-up. */
export async function answerTo<T>(prompt: Promise<T | symbol>): Promise<T> {
  const answer = await prompt;
  if (isCancel(answer))
    throw new Refusal('Set-up was stopped. Your answers so far are kept, so run it again to go on.');
  return answer as T;
}

/** What is pasted often brings spaces and quotes with it. */
export const bare = (typed: string): string => typed.trim().replace(/^(["'])(.*)\1$/, '$2');

export function agrees(message: string): Promise<boolean> {
  return answerTo<boolean>(confirm({ message }));
}

/** For `.catch`: a refusal is a reason to ask again, and anything else stays a failure. */
export function ifRefused(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}
