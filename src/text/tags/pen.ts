import type { Style } from '../run.ts';
import type { StyleKey, TextRun } from '../runs.ts';

/**
 * A style with every key present, undefined when off. Styles come in hundreds of shapes, which makes each read of
 * one slow; pens have a single shape.
 */
export type Pen = { [Key in StyleKey]: Style[Key] };

/** A pen for a style, in its own colour or another. */
export const penOf = (style: Style, color = style.color): Pen => ({
  color,
  shadow: style.shadow,
  bold: style.bold,
  italic: style.italic,
  underlined: style.underlined,
  strikethrough: style.strikethrough,
  obfuscated: style.obfuscated,
  font: style.font,
  insertion: style.insertion,
  click: style.click,
  hover: style.hover,
});

export const BLANK_PEN = penOf({});

/** A run in the pen's style, with only the keys that are on. */
export function write(text: string, pen: Pen, color = pen.color): TextRun {
  const run: { text: string } & Partial<Pen> = color === undefined ? { text } : { text, color };
  if (pen.shadow !== undefined) run.shadow = pen.shadow;
  if (pen.bold !== undefined) run.bold = pen.bold;
  if (pen.italic !== undefined) run.italic = pen.italic;
  if (pen.underlined !== undefined) run.underlined = pen.underlined;
  if (pen.strikethrough !== undefined) run.strikethrough = pen.strikethrough;
  if (pen.obfuscated !== undefined) run.obfuscated = pen.obfuscated;
  if (pen.font !== undefined) run.font = pen.font;
  if (pen.insertion !== undefined) run.insertion = pen.insertion;
  if (pen.click !== undefined) run.click = pen.click;
  if (pen.hover !== undefined) run.hover = pen.hover;
  return run;
}
