import { inputOf, readAs } from '../input.ts';
import type { Item } from '../item.ts';
import { Mistake, placed, shifted, unknown } from '../mistake.ts';
import { mapOf, readYaml, type Setting } from '../syntaxes/yaml.ts';
import { RULES } from './rules.ts';

/** Whether an item met a rule, and the same for each rule inside it. */
export interface Verdict {
  readonly rule: string;
  readonly passed: boolean;
  readonly inside: readonly Verdict[];
}

export type Matcher = (item: Item) => Verdict;

const HEADINGS = ['match-item', 'black-item'];
/** Settings of the plugin that stand among the rules, and are none. */
const SETTINGS = ['use-tier-identify', 'use-tier-identity'];

const all = (inside: readonly Verdict[]): boolean => inside.every(({ passed }) => passed);

function written({ text, list, map = [] }: Setting): string {
  return (
    text ??
    (list ? `[${list.map(written).join(', ')}]` : `{${map.map((each) => `${each.key}: ${written(each)}`).join(', ')}}`)
  );
}

function group(rule: string, setting: Setting, decide: (inside: readonly Verdict[]) => boolean): Matcher {
  const matchers = mapOf(setting).flatMap((each) =>
    SETTINGS.includes(each.key) ? [] : matcherOf(each, rule === 'any'),
  );
  if (matchers.length === 0) throw new Mistake('there are no rules here, so anything would match.', setting.at);
  return (item) => {
    const inside = matchers.map((matcher) => matcher(item));
    return { rule, passed: decide(inside), inside };
  };
}

function matcherOf(setting: Setting, mayBeGroup: boolean): Matcher {
  const { key, keyAt, at } = setting;
  if (key === 'not') return group(key, setting, (inside) => !all(inside));
  if (key === 'any') return group(key, setting, (inside) => inside.some(({ passed }) => passed));
  const read = RULES.get(key);
  if (!read && mayBeGroup && setting.map) return group(`group ${key}`, setting, all);
  const test = placed(read ? at : keyAt, () => {
    if (!read) throw unknown('a rule', key, ['not', 'any', ...RULES.keys()]);
    return read(setting);
  });
  const rule = `${key}: ${written(setting)}`;
  return (item) => ({ rule, passed: test(item), inside: [] });
}

function matcherIn(yaml: string): Matcher {
  const [rules] = readYaml(yaml);
  if (!rules) throw new Mistake('there are no rules here.');
  const [first, second] = mapOf(rules);
  return group('all', first && !second && HEADINGS.includes(first.key) ? first : rules, all);
}

/** Reads match rules in YAML. On one line, commas part them: `material: bow, has-name: true`. */
export function readRules(pasted: string): Matcher {
  return readAs('match rules', inputOf(pasted), (source) =>
    /^\{|\n/.test(source.trim()) ? matcherIn(source) : shifted(-1, () => matcherIn(`{${source.trimEnd()}}`)),
  );
}

/** A line for each rule, with a tick or a cross, indented as they are nested. */
export function verdictLines({ inside }: Verdict): string[] {
  return inside.flatMap((each) => [
    `${each.passed ? '✔' : '✘'} ${each.rule}`,
    ...verdictLines(each).map((line) => `  ${line}`),
  ]);
}
