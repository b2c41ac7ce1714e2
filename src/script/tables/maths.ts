import { rgba } from '../../render/drawing/color.ts';
import type { Callable, Parameter } from '../grammar/calls.ts';
import { finite, type Value } from '../values.ts';

const DEGREE = Math.PI / 180;

/** Each is declared as its signature. `name = 0` has a default, and `name...` takes a list. */
const FUNCTIONS: Record<string, (...numbers: number[]) => Value> = {
  'abs(n)': Math.abs,
  'floor(n)': Math.floor,
  'ceil(n)': Math.ceil,
  'ceiling(n)': Math.ceil,
  'round(n, decimals = 0)': (n, decimals) => Math.round(n * 10 ** decimals) / 10 ** decimals,
  'sqrt(n)': Math.sqrt,
  'exp(n)': Math.exp,
  'ln(n)': Math.log,
  'log(n, base = 10)': (n, base) => Math.log2(n) / Math.log2(base),
  'mod(n, divisor)': (n, divisor) => ((n % divisor) + divisor) % divisor,
  'clamp(n, min, max)': (n, min, max) => Math.min(max, Math.max(min, n)),
  'min(numbers...)': Math.min,
  'max(numbers...)': Math.max,
  'sum(numbers...)': (...numbers) => numbers.reduce((sum, n) => sum + n, 0),
  'sin(degrees)': (degrees) => Math.sin(degrees * DEGREE),
  'cos(degrees)': (degrees) => Math.cos(degrees * DEGREE),
  'tan(degrees)': (degrees) => Math.tan(degrees * DEGREE),
  'asin(n)': (n) => Math.asin(n) / DEGREE,
  'acos(n)': (n) => Math.acos(n) / DEGREE,
  'atan(n)': (n) => Math.atan(n) / DEGREE,
  'atan2(x, y)': (x, y) => Math.atan2(y, x) / DEGREE,
  'rgb(red, green, blue, alpha = 255)': rgba,
};

function parameterOf(declared: string): Parameter {
  const [, name = '', many, standard] = /(\w+)(\.\.\.)?(?: = (\d+))?/.exec(declared) ?? [];
  const otherwise = standard ? { evaluate: () => Number(standard) } : undefined;
  return { name, type: 'number', form: many ? 'many' : 'one', otherwise };
}

export const MATHS: ReadonlyMap<string, Callable> = new Map(
  Object.entries(FUNCTIONS).map(([signature, work]) => {
    const [name = '', parameters = ''] = signature.split(/[()]/);
    const call: Callable['call'] = (values) => {
      const answer = work(...(values.flat() as number[]));
      return typeof answer === 'number' ? finite(answer) : answer;
    };
    const returns = { type: work === rgba ? 'color' : 'number' } as const;
    return [name, { signature, parameters: parameters.split(',').map(parameterOf), returns, call }];
  }),
);
