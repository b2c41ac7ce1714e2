import { checkList } from '../limits.ts';
import { placed } from '../mistake.ts';
import type { Scope } from '../session.ts';
import { convert, finite, fits, type Type, toList } from '../values.ts';
import type { Expression } from './expression.ts';

/** Operators that bind equally tightly, from left to right. */
export interface Level {
  /** Sticky. */
  readonly sign: RegExp;
  takes(operand: Expression): boolean;
  join(left: Expression, right: Expression, sign: string): Pick<Expression, 'type' | 'isList' | 'evaluate'>;
}

const one =
  (type: Type) =>
  (operand: Expression): boolean =>
    !operand.isList && fits(operand.type, type);

/** As in Skript, what is not set counts as 0. */
export async function numberIn(operand: Expression, scope: Scope): Promise<number> {
  try {
    return convert((await operand.evaluate(scope)) ?? 0, 'number');
  } catch (error) {
    throw placed(error, operand);
  }
}

function arithmetic(sign: RegExp, work: (a: number, b: number, sign: string) => number): Level {
  return {
    sign,
    takes: one('number'),
    join: (left, right, found) => ({
      type: 'number',
      evaluate: async (scope) => finite(work(await numberIn(left, scope), await numberIn(right, scope), found)),
    }),
  };
}

export const POWER = arithmetic(/\^/y, (a, b) => a ** b);
export const PRODUCT = arithmetic(/[*/]/y, (a, b, sign) => (sign === '*' ? a * b : a / b));
export const SUM = arithmetic(/[+-]/y, (a, b, sign) => (sign === '+' ? a + b : a - b));

export const LIST: Level = {
  sign: /(?:,\s*)?(?:and|or)\b|,/y,
  takes: () => true,
  join: (left, right) => ({
    type: left.type === right.type ? left.type : 'object',
    isList: true,
    async evaluate(scope) {
      const values = toList(await left.evaluate(scope)).concat(toList(await right.evaluate(scope)));
      checkList(values.length);
      return values;
    },
  }),
};

/** The right side is looked at only if the left does not give `decisive`. */
function logic(sign: RegExp, decisive: boolean): Level {
  return {
    sign,
    takes: one('boolean'),
    join: (left, right) => ({
      type: 'boolean',
      evaluate: async (scope) => ((await holds(left, scope)) === decisive ? decisive : holds(right, scope)),
    }),
  };
}

export const AND = logic(/and\b/y, false);
export const OR = logic(/or\b/y, true);

export async function holds(condition: Expression, scope: Scope): Promise<boolean> {
  try {
    return convert((await condition.evaluate(scope)) ?? false, 'boolean');
  } catch (error) {
    throw placed(error, condition);
  }
}
