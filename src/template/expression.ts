// What stands in `${…}`. jsep parses it, and only what these tables hold can be done with it.

import jsep from 'jsep';
import { didYouMeanOneOf } from '../text/hint.ts';
import { checkDepth } from '../text/limits.ts';
import { Refusal } from '../text/refusal.ts';
import { isOffered, type Scope } from './scope.ts';
import { textOfValue, type Values } from './values.ts';

/** Truth is 1 and falsehood is 0. */
type Result = string | number;
type Expression = (values: Values) => Result;

/** Rounded to twelve digits, so that 0.1 + 0.2 reads 0.3, but never before the point. What is no number reads 0. */
function written(result: Result): string {
  if (typeof result === 'string') return result;
  if (!Number.isFinite(result)) return '0';
  return textOfValue(Math.abs(result) < 1e12 ? Number(result.toPrecision(12)) : Math.round(result));
}

const isTrue = (value: Result): boolean => value !== '' && value !== 0;
const numeric =
  (operate: (...numbers: number[]) => number) =>
  (...results: Result[]): number =>
    operate(...results.map(Number));
const textual =
  (operate: (a: string, b: string) => Result | boolean) =>
  (a: Result = '', b: Result = ''): Result => {
    const result = operate(written(a), written(b));
    return typeof result === 'boolean' ? Number(result) : result;
  };

const OPERATORS = new Map<string, (a: Result, b: Result) => Result>([
  ['+', (a, b) => (typeof a === 'number' && typeof b === 'number' ? a + b : written(a) + written(b))],
  ['-', numeric((a, b) => a - b)],
  ['*', numeric((a, b) => a * b)],
  ['/', numeric((a, b) => a / b)],
  ['%', numeric((a, b) => a % b)],
  ['**', numeric(Math.pow)],
  ['<', numeric((a, b) => Number(a < b))],
  ['<=', numeric((a, b) => Number(a <= b))],
  ['>', numeric((a, b) => Number(a > b))],
  ['>=', numeric((a, b) => Number(a >= b))],
  ['==', textual((a, b) => a === b)],
  ['!=', textual((a, b) => a !== b)],
  ['&&', (a, b) => (isTrue(a) ? b : a)],
  ['||', (a, b) => (isTrue(a) ? a : b)],
]);

const SIGNS = new Map<string, (a: Result) => Result>([
  ['-', (a) => -Number(a)],
  ['+', Number],
  ['!', (a) => Number(!isTrue(a))],
]);

const MATH = [
  'abs',
  'acos',
  'asin',
  'atan',
  'atan2',
  'ceil',
  'cos',
  'exp',
  'floor',
  'max',
  'min',
  'pow',
  'round',
  'sin',
  'sqrt',
  'tan',
  'trunc',
] as const;

const FUNCTIONS = new Map<string, (...results: Result[]) => Result>([
  ...MATH.map((name) => [name, numeric(Math[name])] as const),
  ['ln', numeric(Math.log)],
  ['mod', numeric((a, b) => a % b)],
  ['clamp', numeric((value, low, high) => Math.min(Math.max(value, low), high))],
  ['lerp', numeric((from, to, share) => from + (to - from) * share)],
  ['random', numeric((low = 0, high = 1) => low + Math.random() * (high - low))],
  ['str_contains', textual((text, part) => text.includes(part))],
  ['str_starts', textual((text, part) => text.startsWith(part))],
  ['str_ends', textual((text, part) => text.endsWith(part))],
  ['length', textual((text) => [...text].length)],
  ['lower', textual((text) => text.toLowerCase())],
  ['upper', textual((text) => text.toUpperCase())],
]);

function lookUp<T>(table: Map<string, T>, name: string, kind: string): T {
  const found = table.get(name);
  if (found) return found;
  throw new Refusal(`unknown ${kind} ${name} in an expression.${didYouMeanOneOf(name, [...table.keys()])}`);
}

function compile(tree: jsep.Expression, scope: Scope, depth = 0): Expression {
  checkDepth(depth);
  const node = tree as jsep.CoreExpression;
  const part = (child: jsep.Expression): Expression => compile(child, scope, depth + 1);
  switch (node.type) {
    case 'Literal':
      return () => (typeof node.value === 'string' ? node.value : Number(node.value));
    case 'Identifier':
      isOffered(node.name, { ...scope, onUnknown: undefined }, (name) => name);
      return ({ [node.name]: value }) => (typeof value === 'number' ? value : textOfValue(value));
    case 'UnaryExpression': {
      const [sign, argument] = [lookUp(SIGNS, node.operator, 'operator'), part(node.argument)];
      return (values) => sign(argument(values));
    }
    case 'BinaryExpression': {
      const [operate, left, right] = [lookUp(OPERATORS, node.operator, 'operator'), part(node.left), part(node.right)];
      return (values) => operate(left(values), right(values));
    }
    case 'ConditionalExpression': {
      const [test, yes, no] = [part(node.test), part(node.consequent), part(node.alternate)];
      return (values) => (isTrue(test(values)) ? yes : no)(values);
    }
    case 'CallExpression': {
      const call = lookUp(FUNCTIONS, String(node.callee.name ?? 'here'), 'function');
      const given = node.arguments.map(part);
      return (values) => call(...given.map((each) => each(values)));
    }
    default:
      throw new Refusal(
        'an expression holds one sum of values, numbers, quoted text, operators and functions, and nothing else.',
      );
  }
}

export function compileExpression(source: string, scope: Scope): (values: Values) => string {
  // Values may keep their percent signs. `^` is a power here, and needs the precedence that jsep gives to `**`.
  const spelt = source.replace(
    /"[^"]*"|'[^']*'|%([a-z]\w*)%|\^/gi,
    (found, name?: string) => name ?? (found === '^' ? '**' : found),
  );
  let tree: jsep.Expression;
  try {
    tree = jsep(spelt);
  } catch (error) {
    throw new Refusal(`cannot read \${${source}}: ${error instanceof Error ? error.message : error}.`);
  }
  const expression = compile(tree, scope);
  return (values) => written(expression(values));
}
