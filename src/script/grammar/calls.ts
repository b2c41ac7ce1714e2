import { didYouMean } from '../../text/hint.ts';
import { Mistake, placed, type Span } from '../mistake.ts';
import type { Scope } from '../session.ts';
import { fits, type Result, type Type } from '../values.ts';
import { type Expression, type Filled, readSlot } from './expression.ts';
import type { Slot } from './pattern.ts';
import type { Reader } from './reader.ts';

export interface Parameter extends Slot {
  /** Its default. */
  readonly otherwise?: Pick<Expression, 'evaluate'>;
}

/** A function, the script's own or built in. */
export interface Callable {
  /** As it is declared: `name(a: number, b: text = "")`. */
  readonly signature: string;
  readonly parameters: readonly Parameter[];
  readonly returns: Pick<Expression, 'type' | 'isList'>;
  /** With a value for each parameter. */
  call(values: readonly Result[], scope: Scope): Result | Promise<Result>;
}

/** By their names in lower case. */
export type Functions = ReadonlyMap<string, Callable>;

export const CALL = /([a-z_]\w*)\(/y;

/** An argument or a default ends at the first comma that can end it. A last one that is a list runs to the bracket. */
export function readArgument(reader: Reader, at: number, type: Type, takesTheRest: boolean): Expression | undefined {
  const { cursor } = reader;
  const ends = takesTheRest ? /\)/y : /[,)]/y;
  const readings = reader.lists(cursor.skip(at)).filter((each) => fits(each.type, type) && cursor.find(ends, each.to));
  return readings.find(({ to }) => to === readings.at(-1)?.to);
}

export function readCall(reader: Reader, start: number, functions: Functions): Expression[] {
  const { cursor } = reader;
  const opening = cursor.find(CALL, start);
  const callee = functions.get(opening?.groups[1] ?? '');
  if (!opening || !callee) return [];
  const { parameters, signature } = callee;
  const wrong = (reason: string, span: Span): Mistake => new Mistake(reason, span, signature);

  const given = new Map<Parameter, Filled>();
  let at = opening.end;
  while (!cursor.find(/\)/y, at)) {
    if (given.size > 0) at = cursor.skip(at) + 1;
    const label = cursor.find(/([a-z_]\w*)\s*:/y, at);
    const name = label?.groups[1];
    const here = cursor.span(cursor.skip(at), cursor.find(/[^,)]*/y, at)?.end ?? at);
    const slot = parameters.find((each) => (name ? each.name === name : !given.has(each)));
    if (!slot) {
      const names = parameters.map((each) => each.name);
      throw wrong(
        name ? `There is no parameter "${name}".${didYouMean(name, names)}` : 'This is one value too many.',
        here,
      );
    }
    if (given.has(slot)) throw wrong(`"${slot.name}" is given twice.`, here);
    const takesTheRest = slot.form === 'many' && given.size === parameters.length - 1;
    const expression = readArgument(reader, label?.end ?? at, slot.type, takesTheRest);
    if (!expression)
      throw wrong(`"${slot.name}" needs a value of the type ${slot.type}, and then a comma or a bracket.`, here);
    given.set(slot, { slot, expression });
    at = expression.to;
  }

  const span = cursor.span(start, cursor.skip(at) + 1);
  const missing = parameters.find((each) => !given.has(each) && !each.otherwise);
  if (missing) throw wrong(`This call needs a value for "${missing.name}".`, span);

  const evaluate = async (scope: Scope): Promise<Result> => {
    try {
      const values: Result[] = [];
      for (const parameter of parameters) {
        const filled = given.get(parameter);
        values.push(
          (await (filled ? readSlot(filled, scope, signature) : parameter.otherwise?.evaluate(scope))) as Result,
        );
      }
      return await callee.call(values, scope);
    } catch (error) {
      throw placed(error, span, signature);
    }
  };
  return [{ ...span, ...callee.returns, evaluate }];
}
