import type { Config } from '../../src/config/config.ts';
import { Refusal } from '../../src/text/refusal.ts';
import type { Run } from '../../src/text/run.ts';
import type { Context } from './declaration.ts';

const COMMANDING = ['run_command', 'custom', 'show_dialog'];

/** Whoever may run any console command is staff in all but name. */
export function staffRolesOf(config: Config): string[] {
  return [...config['staff-roles'], ...config.run.roles];
}

export function checkMayRun({ caller }: Context, doing: string): void {
  if (!caller.mayRun)
    throw new Refusal(`${doing} takes the Administrator permission, or a role that is named under run in herald.yml.`);
}

function runsACommand(runs: readonly Run[]): boolean {
  return runs.some(
    (run) => COMMANDING.includes(run.click?.action ?? '') || ('with' in run && run.with?.some(runsACommand)),
  );
}

/** An operator who clicks such text runs its command with their own rights. */
export function checkClicks(runs: readonly Run[], context: Context): void {
  if (runsACommand(runs)) checkMayRun(context, 'Text that runs a command when clicked');
}
