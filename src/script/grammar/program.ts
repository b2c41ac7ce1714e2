// Turns a script into closures over the tables' rows. Nothing that a person wrote is ever run as JavaScript.

import { Refusal } from '../../text/refusal.ts';
import { checkSource } from '../limits.ts';
import { Mistake, placed, type Span } from '../mistake.ts';
import type { Scope } from '../session.ts';
import { EFFECTS } from '../tables/index.ts';
import { MATHS } from '../tables/maths.ts';
import { type Callable, type Functions, readCall } from './calls.ts';
import { type Expression, type Match, withValues } from './expression.ts';
import { declare, isFunction } from './functions.ts';
import { forEver, LOOP, loopOf, repeat } from './loops.ts';
import { holds } from './operators.ts';
import { type Clause, outline } from './outline.ts';
import { puzzled } from './puzzled.ts';
import { Reader } from './reader.ts';
import type { Action } from './syntax.ts';

interface Branch {
  /** An `else` has none. */
  readonly condition?: Expression;
  readonly body: Action;
}

/** Throws a `Mistake` for the first line that cannot be read. What can be read, and looks like a slip, goes into `notes`. */
export function compile(source: string, notes: string[] = []): Action {
  checkSource(source);
  const clauses = outline(source, (note) => notes.push(note));
  const functions = new Map<string, Callable>(MATHS);
  const bodies = new Map<Clause, Action>();
  const own = new Set<string>();
  for (const clause of clauses.filter(isFunction)) {
    const [name, callable] = declare(clause, functions, async (scope) => bodies.get(clause)?.(scope));
    if (own.has(name)) throw new Mistake(`There is already a function "${name}".`, clause);
    own.add(name);
    functions.set(name, callable);
  }
  for (const clause of clauses.filter(isFunction)) bodies.set(clause, block(clause.body ?? [], functions));
  return block(
    clauses.filter((clause) => !isFunction(clause)),
    functions,
  );
}

/** Where `if`, `else if` and `else` follow one another, they are one line with several branches. */
function block(clauses: readonly Clause[], functions: Functions): Action {
  const lines: { clause: Clause; action: Action }[] = [];
  let branches: Branch[] = [];
  for (const clause of clauses) {
    const reader = new Reader(clause, functions);
    const opening = reader.cursor.find(/(else\b\s*)?(if\b)?/y, clause.from);
    const [, isElse, isIf] = opening?.groups ?? [];
    if (!opening || (!isElse && !isIf)) {
      branches = [];
      lines.push({
        clause,
        action: clause.body ? section(reader, clause, functions) : line(reader, clause, functions),
      });
      continue;
    }
    if (!clause.body) throw noColon(clause);
    if (!isElse) {
      branches = [];
      lines.push({ clause, action: choice(branches) });
    } else if (!branches.at(-1)?.condition)
      throw new Mistake('This else has no if before it at the same level.', clause);
    if (!isIf && opening.end < clause.to) throw new Mistake('Write "else:" or "else if" and a condition.', clause);
    const condition = isIf ? conditionIn(reader, { ...clause, from: opening.end }, functions) : undefined;
    branches.push({ condition, body: block(clause.body, functions) });
  }

  return async (scope) => {
    for (const { clause, action } of lines) {
      try {
        scope.session.step();
        const flow = await action(scope);
        if (typeof flow === 'string' && scope.loops.length === 0) throw new Refusal('There is no loop here to leave.');
        if (flow !== undefined) return flow;
      } catch (error) {
        throw placed(error, clause);
      }
    }
    return undefined;
  };
}

function choice(branches: readonly Branch[]): Action {
  return async (scope) => {
    for (const { condition, body } of branches) if (!condition || (await holds(condition, scope))) return body(scope);
    return undefined;
  };
}

function noColon(clause: Clause): Mistake {
  return new Mistake('This line opens a section, so it must end with a colon.', {
    ...clause,
    from: clause.to,
    to: clause.to + 1,
  });
}

/** What `attempt` reads, or a mistake that says why it cannot. */
function read<T>(
  reader: Reader,
  span: Span,
  functions: Functions,
  attempt: (reader: Reader, span: Span) => T | undefined,
): T {
  const found = attempt(reader, span);
  if (found === undefined) throw puzzled(reader, span, functions, attempt);
  return found;
}

function conditionIn(reader: Reader, span: Span, functions: Functions): Expression {
  return read(reader, span, functions, ({ conditions, cursor }, { from, to }) =>
    conditions(cursor.skip(from)).find((each) => each.to === to),
  );
}

function section(reader: Reader, clause: Clause, functions: Functions): Action {
  const { cursor } = reader;
  const body = (): Action => block(clause.body ?? [], functions);
  if (isFunction(clause)) throw new Mistake('A function must start at the margin, outside every section.', clause);
  if (cursor.find(/on\s+(?:(?:script|skript)\s+)?(?:load|start)$/y, clause.from)) return body();

  const opening = cursor.find(/while\b/y, clause.from);
  if (opening) {
    const condition = conditionIn(reader, { ...clause, from: opening.end }, functions);
    const turn = body();
    return (scope) => repeat(forEver(), scope, async () => ((await holds(condition, scope)) ? turn(scope) : 'exit'));
  }
  if (!cursor.find(/(?:loop|for)\b/y, clause.from)) {
    throw new Mistake('Only if, else, loop, for, while, function and "on load" end with a colon.', clause);
  }
  return loopOf(read(reader, clause, functions, (each, span) => each.row([LOOP], span)).match, body());
}

function line(reader: Reader, clause: Clause, functions: Functions): Action {
  if (reader.cursor.find(/(?:loop|for|while|function)\s/y, clause.from)) throw noColon(clause);
  const call = readCall(reader, clause.from, functions).find(({ to }) => to === clause.to);
  if (call) return async (scope) => void (await call.evaluate(scope));
  const first = read(reader, clause, functions, (each, span) => each.row(EFFECTS, span));
  // In `write {_a} to {_b}`, only what the variables hold tells saving an image from writing a text.
  const isOpen = first.match.slots.every(({ expression }) => expression.type === 'object' && expression.locate);
  const second = isOpen && reader.row(EFFECTS.slice(EFFECTS.indexOf(first.row) + 1), clause);
  return async (scope) => {
    const { row, match } = second && !(await hasItsTypes(first.match, scope)) ? second : first;
    return (await withValues(match, scope, (given) => row.run(given, scope.session))) ?? undefined;
  };
}

function hasItsTypes(match: Match, scope: Scope): Promise<boolean> {
  return withValues(match, scope, () => true).catch(() => false);
}
