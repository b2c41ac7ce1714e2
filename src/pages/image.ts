import type { Reference } from '../config/actions.ts';
import { MOST_BLOCKS } from '../render/drawing/block-text.ts';
import type { Template, Templates } from '../template/template.ts';
import { Refusal } from '../text/refusal.ts';

export interface Image {
  readonly kind: 'head' | 'helmet' | 'library';
  /** The player's, or the picture's. */
  readonly name: Template<string>;
  /** In blocks. 0 is not given. */
  readonly height: number;
  readonly width: number;
  /** Its `imgtext:` lines. */
  readonly beside: Template[];
  readonly where: string;
}

const IMAGE = /^img:\s*(?:(head|helmet):)?(\S.*?)(?<=\S)(?:\s+(\d+))?(?:\s+(\d+))?\s*$/;

/** Reads an `img:` line. A picture that it names outright is added to `references`, to be looked for. */
export function readImage(text: string, templates: Templates, where: string, references: Reference[]): Image {
  const [, kind = 'library', name, ...size] = IMAGE.exec(text) ?? [];
  const [height = 0, width = 0] = size.map((digits) => Number(digits ?? 0));
  if (name === undefined || /^(?:head|helmet):$/.test(name))
    throw new Refusal('write img:head:NAME, img:helmet:NAME or img:FILE, and then a height and a width if you like.');
  if (Math.max(height, width) > MOST_BLOCKS)
    throw new Refusal(`an image can be at most ${MOST_BLOCKS} blocks each way.`);
  if (kind === 'library' && !/[%{]/.test(name)) references.push({ kind: 'image', name, where });
  return {
    kind: kind as Image['kind'],
    name: templates.text({ always: name }, []),
    height,
    width,
    beside: [],
    where,
  };
}
