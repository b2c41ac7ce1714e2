import { existsSync } from 'node:fs';
import { realpath, rename, writeFile } from 'node:fs/promises';
import { fileRefusal, readSaved } from '../system/files.ts';
import { nearest } from '../text/nearest.ts';

const FILE = '.env';

const SETTINGS = [
  'DISCORD_TOKEN',
  'DISCORD_CHANNEL_ID',
  'MINECRAFT_DIR',
  'DISCORD_GUILD_ID',
  'DATA_DIR',
  'DATABASE_URL',
  'CONFIG_FILE',
  'DISCORD_API_URL',
  'OFFLINE',
  'AGENT_REDIS_URL',
  'AGENT_SECRET',
];

// A backslash is never an escape here, unlike in Node's own reader, which makes a line break of "C:\new".
const ASSIGNMENT = /^\s*(?:(?:export|set)\s+)?(\w+)\s*=(.*)$/s;
const QUOTED = /^\s*(?:["“](.*?)["”]|['‘](.*?)['’])(?:\s+#|\s*$)/s;

function assignmentOf(line: string): [name: string, value: string] | undefined {
  const [, name, rest = ''] = ASSIGNMENT.exec(line) ?? [];
  const [, double, single] = QUOTED.exec(rest) ?? [];
  return name === undefined ? undefined : [name, double ?? single ?? rest.replace(/\s#.*/s, '').trim()];
}

export function parseDotEnv(text: string): Record<string, string> {
  return Object.fromEntries(
    text
      .split('\n')
      .map(assignmentOf)
      .filter((each) => each !== undefined),
  );
}

/** Lines that look meant for Herald, and that it passes over. No value is quoted, since it may be a secret. */
function slipsIn(text: string): string[] {
  const values = parseDotEnv(text);
  const unset = SETTINGS.filter((name) => !values[name]);
  return text.split('\n').flatMap((line, index) => {
    if (/^\s*(?:#|$)/.test(line)) return [];
    const [name] = assignmentOf(line) ?? [];
    if (name === undefined) return [`${FILE}:${index + 1}: this line is ignored, since it is not like NAME=value.`];
    const [meant] = SETTINGS.includes(name) ? [] : nearest(name, unset);
    return meant ? [`${FILE}:${index + 1}: ${name} is not a setting of Herald's. Did you mean ${meant}?`] : [];
  });
}

/** What .env in the working folder sets. `warn` is told of each likely slip. */
export async function readDotEnv(warn: (message: string) => void): Promise<Record<string, string>> {
  const text = await readSaved(FILE, warn);
  // Notepad adds the ending unasked, and Explorer hides it.
  if (text === undefined && existsSync(`${FILE}.txt`)) warn(`${FILE}.txt is ignored. Rename it to ${FILE}.`);
  for (const slip of slipsIn(text ?? '')) warn(slip);
  return parseDotEnv(text ?? '');
}

/** Sets these in .env, keeps all its other lines, and leaves it readable by its owner only. */
export async function saveDotEnv(values: Readonly<Record<string, string>>): Promise<void> {
  const before = (await readSaved(FILE))?.trimEnd();
  const lines = before ? before.split('\n') : [];
  for (const [name, value] of Object.entries(values)) {
    const quote = /^[\w./:-]*$/.test(value) ? '' : value.includes("'") ? '"' : "'";
    const index = lines.findLastIndex((line) => assignmentOf(line)?.[0] === name);
    lines[index < 0 ? lines.length : index] = `${name}=${quote}${value}${quote}`;
  }
  try {
    // A new file takes the old one's place, so that the token is never in one that others can read.
    const path = await realpath(FILE).catch(() => FILE);
    const draft = `${path}.${process.pid}.part`;
    await writeFile(draft, `${lines.join('\n')}\n`, { mode: 0o600, flag: 'wx' });
    await rename(draft, path);
  } catch (error) {
    throw fileRefusal('write', FILE, error);
  }
}
