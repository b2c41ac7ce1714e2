import { condition, effect, expression, type Getter, type Subject } from '../grammar/syntax.ts';
import { checkList, checkText } from '../limits.ts';
import { areEqual, convert, finite, type Result, type Value } from '../values.ts';
import type { Place } from '../variables.ts';

const IS = "((is|are)|(isn't|is not|aren't|are not)%+not%)";
const RANGE = '(between|from) %number:from% (and|to) %number:to%';

/** A list of one is that one value, so that it can go in any variable. */
const unwrapped = (values: Value[]): Result => (values.length > 1 ? values : values[0]);

async function shift(place: Place, values: readonly Value[], sign: number): Promise<void> {
  const start = convert((await place.get()) ?? 0, 'number');
  await place.set(finite(values.reduce<number>((sum, value) => sum + sign * convert(value, 'number'), start)));
}

function comparison(name: string, words: string, sign: string, test: (a: number, b: number) => boolean): Getter {
  const [before, after] = ['%number:a%', '%number:b%'] as const;
  return condition({
    name,
    about: 'For two numbers.',
    patterns: [`${before} ([${IS}] ${sign}|${IS} ${words}) ${after}` as `${typeof before} ${typeof after}`],
    test: ({ a, b }) => test(a, b),
  });
}

export const basics: Subject = {
  name: 'Variables, lists and flow',
  effects: [
    effect({
      name: 'Set',
      about: 'Sets a variable, a list, or a property such as a pixel.',
      patterns: ['set %variable:place% to %objects:values%'],
      run({ place, values }, session) {
        const [first] = values;
        if (typeof first === 'object' && first.kind === 'image') session.newest = first;
        return place.set(unwrapped(values));
      },
    }),
    effect({
      name: 'Add',
      about: 'Adds to a number, or to the end of a list.',
      patterns: ['add %objects:values% to %variable:place%', 'increase %variable:place% by %objects:values%'],
      async run({ place, values }) {
        if (!place.list) await shift(place, values, 1);
        else for (const value of values) place.list.add(value);
      },
    }),
    effect({
      name: 'Remove',
      about: 'Subtracts from a number, or takes the first such item out of a list.',
      patterns: [
        '(remove|subtract) %objects:values% from %variable:place%',
        '(decrease|reduce) %variable:place% by %objects:values%',
      ],
      async run({ place, values }) {
        if (!place.list) return shift(place, values, -1);
        for (const value of values) {
          const [index] = place.list.entries().find(([, item]) => areEqual(item, value)) ?? [];
          if (index !== undefined) place.list.remove(index);
        }
      },
    }),
    effect({
      name: 'Delete',
      about: 'Empties a variable or a list, or gives a property its default.',
      patterns: ['(delete|clear|reset) %variable:place%'],
      run: ({ place }) => place.set(undefined),
    }),
    effect({
      name: 'Continue',
      about: "Goes on to the loop's next turn.",
      patterns: ['continue [[the] loop]'],
      run: () => 'continue',
    }),
    effect({
      name: 'Exit a loop',
      about: 'Leaves the innermost loop.',
      patterns: ['(exit|stop) [(the|this|1)] loop'],
      run: () => 'exit',
    }),
    effect({
      name: 'Return',
      about:
        'Leaves the function, with a value if one is given. Outside a function it ends the script, which keeps its result.',
      patterns: ['return [%-objects:values%]', '(stop|exit) [trigger]'],
      run: ({ values = [] }) => ({ returned: unwrapped(values) }),
    }),
  ],
  expressions: [
    expression({
      name: 'The size of a list',
      about: 'How many items it has.',
      patterns: ['[the] (size|amount|number) of %list:list%'],
      type: 'number',
      get: ({ list }) => list.length,
    }),
    expression({
      name: 'A range',
      about: 'The whole numbers from one to the other, as a list.',
      patterns: [`[(all [the]|the)] (numbers|integers) ${RANGE}`],
      type: 'number',
      isList: true,
      get({ from, to }) {
        const first = Math.ceil(Math.min(from, to));
        const length = Math.floor(Math.max(from, to)) - first + 1;
        checkList(length);
        const rising = Array.from({ length }, (_, index) => first + index);
        return from <= to ? rising : rising.reverse();
      },
    }),
    expression({
      name: 'A random number',
      about: 'An integer may be either end.',
      patterns: [`[a] random (number|integer%+whole%) ${RANGE}`],
      type: 'number',
      get({ from, to, whole }) {
        const [low, high] = [Math.min(from, to), Math.max(from, to)];
        return whole
          ? Math.floor(Math.ceil(low) + Math.random() * (Math.floor(high) - Math.ceil(low) + 1))
          : low + Math.random() * (high - low);
      },
    }),
    expression({ name: 'Pi', about: '3.14159…', patterns: ['pi'], type: 'number', get: () => Math.PI }),
    expression({
      name: 'A line break',
      about: 'For use in a text: `"one%nl%two"`.',
      patterns: ['(nl|new[ ]line)'],
      type: 'text',
      get: () => '\n',
    }),
    expression({
      name: 'The length of a text',
      about: 'In characters.',
      patterns: ['[the] length of %text:text%'],
      type: 'number',
      get: ({ text }) => [...text].length,
    }),
    expression({
      name: 'Upper and lower case',
      about: 'The text in capitals, or without.',
      patterns: ['%text:text% in (upper%+upper%|lower)[ ]case'],
      type: 'text',
      get: ({ text, upper }) => checkText(upper ? text.toUpperCase() : text.toLowerCase()),
    }),
    expression({
      name: 'Split a text',
      about: 'Its parts, as a list. Splitting at `""` gives its characters.',
      patterns: ['%text:text% split (at|by) %text:separator%'],
      type: 'text',
      isList: true,
      get({ text, separator }) {
        const parts = separator ? text.split(separator) : [...text];
        checkList(parts.length);
        return parts;
      },
    }),
    expression({
      name: 'A number in a text',
      about: 'It is not set if the text is not a number.',
      patterns: ['%text:text% parsed as [a] number'],
      type: 'number',
      get: ({ text }) => (/^\s*-?\d{1,15}(\.\d+)?\s*$/.test(text) ? Number(text) : undefined),
    }),
    expression({
      name: 'A default',
      about: 'The first value if it is set, and otherwise the second: `{_text} ? "Welcome"`.',
      patterns: ['%objects:values% (otherwise|?) %objects:otherwise%'],
      type: 'object',
      get: ({ values, otherwise }) => unwrapped(values) ?? unwrapped(otherwise),
    }),
  ],
  conditions: [
    condition({
      name: 'Is set',
      about: 'Whether it has a value.',
      patterns: [`%objects:values% (${IS} set|exist[s])`],
      test: ({ values }) => values.length > 0,
    }),
    condition({
      name: 'Equal',
      about: 'Given a list on the right, any of its items will do. The case of text does not count.',
      patterns: [`%objects:values% (${IS} [(equal to|the same as)]|=[=]|!=%+not%) %objects:others%`],
      test: ({ values, others }) =>
        values.length > 0 && values.every((value) => others.some((other) => areEqual(value, other))),
    }),
    comparison('Greater', '((greater|more|higher|bigger|larger) than|above)', '>', (a, b) => a > b),
    comparison('Less', '((less|smaller|lower) than|below)', '<', (a, b) => a < b),
    comparison('At least', '((greater|more|higher|bigger|larger) than or equal to|at least)', '>=', (a, b) => a >= b),
    comparison('At most', '((less|smaller|lower) than or equal to|at most)', '<=', (a, b) => a <= b),
    condition({
      name: 'Between',
      about: 'Both ends are included.',
      patterns: [`%number:value% ${IS} between %number:from% and %number:to%`],
      test: ({ value, from, to }) => value >= Math.min(from, to) && value <= Math.max(from, to),
    }),
    condition({
      name: 'Contains',
      about: 'Whether a list has the item, or a single text has these words in it.',
      patterns: ["%objects:values% (contain[s]|(doesn't|does not) contain%+not%) %object:item%"],
      test({ values, item }) {
        const whole = unwrapped(values);
        if (typeof whole === 'string' && typeof item === 'string')
          return whole.toLowerCase().includes(item.toLowerCase());
        return values.some((value) => areEqual(value, item));
      },
    }),
  ],
};
