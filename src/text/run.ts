export const DECORATIONS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'] as const;
export type Decoration = (typeof DECORATIONS)[number];

export interface Click {
  readonly action:
    | 'open_url'
    | 'open_file'
    | 'run_command'
    | 'suggest_command'
    | 'change_page'
    | 'copy_to_clipboard'
    | 'show_dialog'
    | 'custom';
  readonly value: string;
}

export interface HoveredItem {
  readonly action: 'show_item';
  readonly id: string;
  readonly count: number;
  /** Its data as SNBT, before 1.20.5 and since. Kept only when the reader is asked for `itemData`. */
  readonly tag?: string;
  readonly components?: string;
}

export type Hover =
  | { readonly action: 'show_text'; readonly runs: readonly Run[] }
  | HoveredItem
  | { readonly action: 'show_entity'; readonly type: string; readonly id: string; readonly name?: readonly Run[] };

/** How a run looks and behaves. A key is present only when it is on. */
export interface Style extends Readonly<Partial<Record<Decoration, true>>> {
  /** `#rrggbb`, in lower case. */
  readonly color?: string;
  /** `#rrggbbaa`, in lower case. */
  readonly shadow?: string;
  readonly font?: string;
  readonly insertion?: string;
  readonly click?: Click;
  readonly hover?: Hover;
}

/** The atlas of `<img:name>`: the pictures of Herald's library, which only Herald can draw. */
export const LIBRARY_ATLAS = 'herald:library';

export interface Sprite {
  readonly type: 'sprite';
  readonly atlas: string;
  readonly sprite: string;
}

export interface Head {
  readonly type: 'head';
  readonly name?: string;
  readonly id?: string;
  readonly texture?: string;
  readonly hat: boolean;
}

export type Content =
  | { readonly text: string }
  | { readonly translate: string; readonly with?: readonly (readonly Run[])[]; readonly fallback?: string }
  | { readonly keybind: string }
  | { readonly selector: string }
  | { readonly score: { readonly name: string; readonly objective: string } }
  | { readonly nbt: string }
  | { readonly object: Sprite | Head };

/** One stretch of text in one style. Text is a flat list of these, with nothing left to inherit. */
export type Run = Content & Style;
