import type { Run, Style } from './run.ts';

export interface ParseOptions {
  /** The style that the game supplies, such as the italic of lore. The text may override it or switch it off. */
  readonly base?: Style;
  /** `auto`: whose head `%chathead%` is. */
  readonly player?: string;
  /** Keeps a hovered item's tag or components, so that its tooltip can be drawn. Writers leave them out. */
  readonly itemData?: boolean;
  /** `markdown`: what to show for a mention. */
  readonly mention?: (kind: 'user' | 'role' | 'channel', id: string) => Run[] | undefined;
  /** `markdown`: the IANA zone that timestamps are shown in; UTC by default. */
  readonly timeZone?: string;
  /** `markdown`: the moment that relative timestamps count from; the present by default. */
  readonly now?: Date | number;
  /** Tag dialects: told of each stretch that stays text. Inside a hover, `source` is the hover's own text. */
  readonly onLiteral?: (source: string, from: number, to: number) => void;
}

export interface FormatOptions {
  /** The style that the game will supply: what equals it is left out, and what it must not do is switched off. */
  readonly base?: Style;
  /** The game version to write for; the newest by default. `any` is safe from 1.16 on. */
  readonly version?: string;
  /** `ansi`: Discord's eight colours (the default), or a terminal's millions. */
  readonly palette?: 'discord' | 'truecolor';
  /** `markdown`: a token to write unescaped in place of a run, such as a real mention. */
  readonly verbatim?: (run: Run) => string | undefined;
}
