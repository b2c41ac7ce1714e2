import { isCompound, isList, type Value } from './read.ts';

function quote(text: string): string {
  const json = JSON.stringify(text);
  if (!text.includes('"') || text.includes("'")) return json;
  return `'${json.slice(1, -1).replace(/\\(.)/g, (pair, char) => (char === '"' ? char : pair))}'`;
}

/** SNBT as 1.21.5 and later read it, with no quotes around keys that need none. */
export function writeSnbt(value: Value): string {
  if (isList(value)) return `[${value.map(writeSnbt).join(',')}]`;
  if (!isCompound(value)) return typeof value === 'string' ? quote(value) : String(value);
  const entries = Object.entries(value).flatMap(([key, each]) =>
    each === undefined ? [] : `${/^[a-z_]\w*$/i.test(key) ? key : quote(key)}:${writeSnbt(each)}`,
  );
  return `{${entries.join(',')}}`;
}
