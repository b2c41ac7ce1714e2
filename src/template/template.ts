import { Refusal } from '../text/refusal.ts';
import type { Click, Run } from '../text/run.ts';
import { withBase } from '../text/runs.ts';
import { type Choice, compileChoice } from './choice.ts';
import { compileExpression } from './expression.ts';
import { type Phrase, replacePhrases, untranslated } from './phrases.ts';
import { isOffered, type Path, type Scope, scopeOf } from './scope.ts';
import { compileMarked, fillAddress, fillText, markOf, readFormat } from './slots.ts';
import { type Occasion, runsOfValue, TRANSLATE, type Values } from './values.ts';

export type Template<T = Run[]> = (values: Values) => T;

/** A piece of a format that the owner has named, for use as `{name}`. */
export interface Placeholder {
  readonly text: Choice<string>;
  readonly hover?: Choice<string>;
  readonly click?: Choice<Click>;
}

// An expression with a stray quote or brace is taken too, so that it is refused. The %C3% of an address is not a value.
export const SLOT =
  /\$\{((?:"[^"]*"|'[^']*'|[^{}"'])*|[^}]{1,200})\}|%(?![A-F][A-F\d]|[a-f]\d)([A-Za-z]\w*)%|\{([A-Za-z][\w-]*)\}/g;
const BRACE_TAGS = ['b', 'i', 'u', 'm'];

/** Compiles the formats of one occasion. Whatever is wrong with one is refused here, and never when it is used. */
export class Templates {
  readonly #scope: Scope;
  readonly #placeholders: ReadonlyMap<string, Placeholder>;
  /** The named placeholders being compiled, outermost first. */
  readonly #inside: readonly string[];

  constructor(
    scope: Occasion | Scope,
    placeholders: ReadonlyMap<string, Placeholder> = new Map(),
    inside: readonly string[] = [],
  ) {
    this.#scope = typeof scope === 'string' ? scopeOf(scope) : scope;
    this.#placeholders = placeholders;
    this.#inside = inside;
  }

  /** Formatted text. */
  runs(choice: Choice<string>, path: Path, read = readFormat): Template {
    const chosen = this.#choose(choice, path, (source) => this.#runs(source, read));
    return (values) => chosen(values)?.(values) ?? [];
  }

  /** Text in which nothing is formatting, such as a colour or an address. */
  text(choice: Choice<string>, path: Path): Template<string> {
    const chosen = this.#choose(choice, path, (source) => this.#text(source));
    return (values) => chosen(values)?.(values) ?? '';
  }

  #choose<T, R>(choice: Choice<T>, path: Path, compile: (source: T) => R): Template<R | undefined> {
    return compileChoice(choice, path, (source) => this.#text(source), compile);
  }

  #runs(source: string, read = readFormat): Template {
    return this.#compile(source, (marked) => compileMarked(marked, read));
  }

  #text(source: string): Template<string> {
    const fill = /^https?:/i.test(source) ? fillAddress : fillText;
    return this.#compile(source, (marked) => (fillings) => fill(marked, fillings));
  }

  #compile<T>(source: string, compile: (marked: string) => (fillings: (readonly Run[])[]) => T): Template<T> {
    const slots: Template<readonly Run[]>[] = [];
    const phrased = replacePhrases(source, (phrase) => markOf(slots.push(this.#phrase(phrase)) - 1));
    const marked = phrased.replace(SLOT, (found, expression?: string, percent?: string, brace?: string) => {
      const slot = this.#slot(expression, percent, brace);
      return slot ? markOf(slots.push(slot) - 1) : found;
    });
    const fill = compile(marked);
    return (values) => fill(slots.map((slot) => slot(values)));
  }

  #phrase(phrase: Phrase): Template {
    const [key, args] = [this.#text(phrase.key), phrase.args.map((arg) => this.#runs(arg))];
    return (values) => {
      const given = args.map((arg) => arg(values));
      return (values[TRANSLATE] ?? untranslated)(key(values), given, values);
    };
  }

  #slot(expression?: string, percent?: string, brace?: string): Template<readonly Run[]> | undefined {
    if (expression !== undefined) {
      const evaluate = compileExpression(expression, this.#scope);
      return (values) => [{ text: evaluate(values) }];
    }
    const name = percent ?? brace;
    const placeholder = brace === undefined || brace === 'message' ? undefined : this.#placeholders.get(brace);
    if (name === undefined || (!placeholder && brace !== undefined && BRACE_TAGS.includes(brace))) return undefined;
    if (placeholder) return this.#named(name, placeholder);

    const isKnown = percent
      ? isOffered(name, this.#scope, (each) => `%${each}%`)
      : isOffered(name, this.#scope, (each) => `{${each}}`, [...this.#placeholders.keys()]);
    return isKnown ? (values) => runsOfValue(values[name]) : undefined;
  }

  #named(name: string, placeholder: Placeholder): Template {
    if (this.#inside.includes(name))
      throw new Refusal(`the placeholder {${name}} contains itself: ${[...this.#inside, name].join(' > ')}.`);
    const inner = new Templates(this.#scope, this.#placeholders, [...this.#inside, name]);
    const pathOf = (part: string): Path => ['placeholders', name, part];
    const text = inner.runs(placeholder.text, pathOf('text'));
    const hover = placeholder.hover && inner.runs(placeholder.hover, pathOf('hover'));
    const click =
      placeholder.click &&
      inner.#choose(placeholder.click, pathOf('click'), ({ action, value }) => ({ action, value: inner.#text(value) }));

    return (values) => {
      const [shown = [], clicked] = [hover?.(values), click?.(values)];
      return withBase(text(values), {
        ...(shown.length > 0 && { hover: { action: 'show_text', runs: shown } }),
        ...(clicked && { click: { action: clicked.action, value: clicked.value(values) } }),
      });
    };
  }
}
