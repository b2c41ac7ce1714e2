import { nameOfColor } from '../../src/text/colors.ts';
import { DECORATIONS } from '../../src/text/run.ts';

/** Runs on one line, for tables: `[red bold|Hi] there`. */
export function sketch(runs) {
  return runs
    .map(({ text, object, color, font, click, hover, insertion, ...rest }) => {
      const marks = [
        color && (nameOfColor(color) ?? color),
        ...DECORATIONS.filter((name) => rest[name]),
        font,
        click && `${click.action}=${click.value}`,
        hover && `hover=${sketch(hover.runs)}`,
        insertion && `insert=${insertion}`,
      ].filter(Boolean);
      const content = text ?? `(${object.name})`;
      return marks.length === 0 ? content : `[${marks.join(' ')}|${content}]`;
    })
    .join('');
}
