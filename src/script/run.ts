import { compile } from './grammar/program.ts';
import type { Outcome } from './output.ts';
import { type Host, type Scope, Session } from './session.ts';
import { Variable } from './variables.ts';

export interface Inputs {
  /** `{_player}` */
  readonly player?: string;
  /** `{_text}` */
  readonly text?: string;
  /** Whether the script may create emojis. */
  readonly isStaff?: boolean;
}

/** Runs a script in this process. Time is checked only between lines, so a member's script belongs in another. */
export async function runScript(
  source: string,
  { player, text, isStaff = false }: Inputs,
  host: Host,
): Promise<Outcome> {
  const session = new Session(host, isStaff);
  const program = compile(source, session.output.notes);
  const scope: Scope = { session, locals: new Variable(), loops: [], depth: 0 };
  await scope.locals.place('_player').set(player);
  await scope.locals.place('_text').set(text);
  try {
    await program(scope);
    return await session.output.finish(session.lastImage ?? session.newest);
  } finally {
    session.fonts.forget();
  }
}
