import { nameOfColor } from './colors.ts';
import type { WritableDialect } from './dialect.ts';
import { fitTo, targetOf } from './dialects/json/versions.ts';
import type { FormatOptions } from './options.ts';
import type { Run } from './run.ts';
import { isAtLeast } from './version.ts';

const isLink = ({ click }: Run): boolean => click?.action === 'open_url' && /^https?:\/\//i.test(click.value);

/** Each thing that text can have and a dialect may lack, in people's words. */
const FEATURES = {
  colours: (run) => run.color !== undefined,
  'exact colours': (run) => run.color !== undefined && nameOfColor(run.color) === undefined,
  shadows: (run) => run.shadow !== undefined,
  bold: (run) => run.bold === true,
  italics: (run) => run.italic === true,
  underlines: (run) => run.underlined === true,
  strikethrough: (run) => run.strikethrough === true,
  obfuscation: (run) => run.obfuscated === true,
  fonts: (run) => run.font !== undefined,
  'shift-click insertions': (run) => run.insertion !== undefined,
  links: isLink,
  'click actions': (run) => run.click !== undefined && run.click.action !== 'show_dialog' && !isLink(run),
  dialogs: (run) => run.click?.action === 'show_dialog',
  'hover text': (run) => run.hover?.action === 'show_text',
  'item and entity hovers': (run) => run.hover !== undefined && run.hover.action !== 'show_text',
  translations: (run) => 'translate' in run,
  keybinds: (run) => 'keybind' in run,
  selectors: (run) => 'selector' in run,
  scores: (run) => 'score' in run,
  'NBT values': (run) => 'nbt' in run,
  'heads and pictures': (run) => 'object' in run,
  'the § sign': (run) => 'text' in run && run.text.includes('§'),
} satisfies Record<string, (run: Run) => boolean>;

type Feature = keyof typeof FEATURES;

const ALL = Object.keys(FEATURES) as Feature[];
const DECORATIONS: readonly Feature[] = ['bold', 'italics', 'underlines', 'strikethrough', 'obfuscation'];
const COLORS: readonly Feature[] = ['colours', 'exact colours'];

const keptByCodes = ({ version = 'any' }: FormatOptions): readonly Feature[] => [
  ...DECORATIONS,
  ...(isAtLeast(version, '1.16') ? COLORS : (['colours'] as const)),
];

/** What a component keeps depends on the version and on each value, so ask what would be written. */
const keptByComponents = ({ version }: FormatOptions, runs: readonly Run[]): readonly Feature[] => {
  const target = targetOf(version);
  return ALL.filter((feature) => {
    const having = runs.filter(FEATURES[feature]);
    const fitted = fitTo(target, having);
    const canVanish = feature === 'heads and pictures' || feature === 'NBT values';
    return canVanish ? fitted.length === having.length : fitted.every(FEATURES[feature]);
  });
};

const KEPT: Readonly<Record<WritableDialect, (options: FormatOptions, runs: readonly Run[]) => readonly Feature[]>> = {
  minimessage: () => ALL.filter((feature) => feature !== 'dialogs'),
  legacy: keptByCodes,
  section: keptByCodes,
  json: keptByComponents,
  snbt: keptByComponents,
  markdown: () => [...DECORATIONS, 'links', 'the § sign'],
  ansi: ({ palette }) => [
    ...(palette === 'truecolor' ? [...COLORS, ...DECORATIONS] : (['colours', 'bold', 'underlines'] as const)),
    'the § sign',
  ],
  bbcode: () => [...COLORS, 'bold', 'italics', 'underlines', 'strikethrough', 'links', 'the § sign'],
  html: () => [...COLORS, ...DECORATIONS, 'shadows', 'links', 'hover text', 'the § sign'],
  plain: () => ['the § sign'],
};

/** The runs, and those inside their hovers and translations. */
function everyRun(runs: readonly Run[]): Run[] {
  const hovers = new Set(runs.map(({ hover }) => hover));
  const inside = [
    ...[...hovers].map((hover) => (hover?.action === 'show_text' ? hover.runs : [])),
    ...runs.flatMap((run) => ('translate' in run ? (run.with ?? []) : [])),
  ];
  return [...runs, ...inside.flatMap((each) => (each.length > 0 ? everyRun(each) : []))];
}

/** A sentence on what `format` will leave out of these runs, or undefined when it keeps everything. */
export function describeLosses(
  runs: readonly Run[],
  dialect: WritableDialect,
  options: FormatOptions = {},
): string | undefined {
  const all = everyRun(runs);
  const kept = KEPT[dialect](options, all);
  const lost: string[] = ALL.filter((feature) => !kept.includes(feature) && all.some(FEATURES[feature]));
  if (kept.includes('NBT values') && all.some(FEATURES['NBT values'])) lost.push('where an NBT value is read from');
  const hasFallbacks = all.some((run) => 'translate' in run && run.fallback !== undefined);
  const ignoresFallbacks = kept.includes('translations') && !isAtLeast(options.version ?? 'any', '1.19.4');
  if (hasFallbacks && ignoresFallbacks) lost.push('fallbacks for translations');
  const named = lost.filter((feature) => feature !== 'exact colours' || !lost.includes('colours'));
  if (named.length === 0) return undefined;
  const target = options.version === undefined ? dialect : `${dialect} for ${options.version}`;
  return `Left out, because ${target} cannot express it: ${named.join(', ')}.`;
}
