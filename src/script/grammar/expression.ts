import { Refusal } from '../../text/refusal.ts';
import { placed, type Span } from '../mistake.ts';
import type { Scope } from '../session.ts';
import { convert, type Result, type Type, toList } from '../values.ts';
import type { Place } from '../variables.ts';
import type { Pattern, Slot } from './pattern.ts';
import type { Getter, Given } from './syntax.ts';

/** One way to read a stretch of a line as a value. */
export interface Expression extends Span {
  readonly type: Type;
  readonly isList?: boolean;
  evaluate(scope: Scope): Result | Promise<Result>;
  /** Only what can be changed has this. */
  locate?(scope: Scope): Place | Promise<Place>;
}

export interface Filled {
  readonly slot: Slot;
  readonly expression: Expression;
}

/** One way in which a pattern fits a stretch of a line. */
export interface Match extends Span {
  readonly pattern: Pattern;
  readonly slots: readonly Filled[];
  readonly flags: readonly string[];
}

function placeOf(expression: Expression | undefined, scope: Scope): Place | Promise<Place> {
  if (!expression?.locate) throw new Refusal('This cannot be changed. Use a variable, like {_name}.');
  return expression.locate(scope);
}

/** A slot's value, in the form that the slot asks for. */
export async function readSlot({ slot, expression }: Filled, scope: Scope, pattern?: string): Promise<unknown> {
  try {
    if (slot.form === 'variable') return await placeOf(expression, scope);
    const list = slot.form === 'list' && (await expression.locate?.(scope))?.list;
    if (list) return list.entries();
    const result = await expression.evaluate(scope);
    if (slot.form === 'one') return convert(result, slot.type);
    const values = toList(result).map((value) => convert(value, slot.type));
    return slot.form === 'many' ? values : values.map((value, index) => [index + 1, value]);
  } catch (error) {
    throw placed(error, expression, pattern);
  }
}

/** Does `work` with a match's values. Whatever it refuses is told with the line and the pattern. */
export async function withValues<T>(match: Match, scope: Scope, work: (given: Given) => T | Promise<T>): Promise<T> {
  try {
    const given: Record<string, unknown> = {};
    for (const flag of match.flags) given[flag] = true;
    for (const filled of match.slots) given[filled.slot.name] = await readSlot(filled, scope, match.pattern.shown);
    return await work(given);
  } catch (error) {
    throw placed(error, match, match.pattern.shown);
  }
}

export function expressionOf(row: Getter, match: Match): Expression {
  const { line, from, to } = match;
  const { type, isList, set } = row;
  const evaluate = (scope: Scope): Promise<Result> =>
    withValues(match, scope, (given) => row.get(given, scope.session));
  if (!set) return { line, from, to, type, isList, evaluate };

  function locate(scope: Scope): Promise<Place> {
    const replace = async (name: string, value: Result): Promise<void> =>
      (await placeOf(match.slots.find(({ slot }) => slot.name === name)?.expression, scope)).set(value);
    return withValues(match, scope, (given) => ({
      async get() {
        const result = await row.get(given, scope.session);
        if (result === undefined) throw new Refusal('This has no value to change. It can only be set.');
        return result;
      },
      set: (result) => set?.(given, result === undefined ? result : convert(result, type), scope.session, replace),
    }));
  }
  return { line, from, to, type, isList, evaluate, locate };
}
