import type { ParseOptions } from '../options.ts';
import { DECORATIONS, type Run, type Style } from '../run.ts';
import { joinLines, withBase, without } from '../runs.ts';
import { RunBuilder } from '../tags/builder.ts';
import { ADDRESSES, AMPERSAND_CODES, BRACE_COLORS, type Code, codeReader, SECTION_CODES } from './codes.ts';

const MARKER = /<(\/?)(T|H|CCI|CC|C|SC|SI|URL|Next)>/;

/** CMI turns its colours into legacy codes, so they too end the decorations before them. */
const COLORS: Code = {
  pattern: BRACE_COLORS.pattern,
  read(code, reading) {
    const outcome = BRACE_COLORS.read(code, reading);
    if (outcome === 'used') reading.builder.restyle(without(reading.builder.style, DECORATIONS), false);
    return outcome;
  },
};
const colorReader = codeReader([ADDRESSES, AMPERSAND_CODES, SECTION_CODES, COLORS]);

function readColored(text: string, options: ParseOptions): Run[] {
  const builder = new RunBuilder(options.base);
  colorReader(text, builder, options)(0, text.length);
  return builder.finish();
}

/** What each part adds to the text before it. A console command (`CC`, `CCI`) is nothing that a click can run. */
const PARTS: Readonly<Record<string, (value: string, options: ParseOptions) => Style>> = {
  H: (value, options) => ({
    hover: { action: 'show_text', runs: readColored(value.replaceAll('\\n', '\n'), { ...options, base: {} }) },
  }),
  C: (value) => ({ click: { action: 'run_command', value: value.startsWith('/') ? value : `/${value}` } }),
  SC: (value) => ({ click: { action: 'suggest_command', value } }),
  SI: (insertion) => ({ insertion }),
  URL: (value) => ({ click: { action: 'open_url', value } }),
};

function readLine(line: string, options: ParseOptions): Run[] {
  if (!line.includes('<T>')) return readColored(line, options);
  const [lead = '', ...rest] = line.split(MARKER);
  let section = { text: '', events: {} };
  const sections = [{ text: lead, events: {} }];
  for (let at = 0; at < rest.length; at += 3) {
    const [slash, name = '', value = ''] = rest.slice(at, at + 3);
    if (slash || name === 'Next') sections.push({ text: value, events: {} });
    else if (name === 'T') {
      section = { text: value, events: {} };
      sections.push(section);
      // CMI's own manual closes a part with a second opening marker, which leaves an empty one.
    } else if (value !== '') Object.assign(section.events, PARTS[name]?.(value, options));
  }
  return sections.flatMap(({ text, events }) => withBase(readColored(text, options), events));
}

/** CMI's custom text: `<T>text</T><H>hover</H><C>command</C><Next>…`, with its colour codes. */
export function readCmi(input: string, options: ParseOptions): Run[] {
  const lines = input.split(/\r?\n/).map((line) => readLine(line, options));
  return joinLines(lines, options.base);
}
