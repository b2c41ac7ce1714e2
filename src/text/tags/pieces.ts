import type { Content, Run } from '../run.ts';
import { sameButColor } from '../runs.ts';
import type { Paint } from './paint.ts';
import { type Pen, write } from './pen.ts';

/** An open gradient. Its colours can be worked out only once its length is known. */
export interface Painting {
  readonly paint: Paint;
  readonly charactersBefore: number;
  readonly objectsBefore: number;
  objectsPainted: number;
  length: number;
}

/** Text or an object as it was read, and its place in the gradient that paints it. */
export interface Piece {
  readonly content: string | Content;
  readonly pen: Pen;
  readonly painting: Painting | undefined;
  readonly index: number;
}

/** Paints the gradients, and joins neighbours that come out in the same style. */
export function toRuns(pieces: readonly Piece[]): Run[] {
  const runs: Run[] = [];
  let text = '';
  let lastPen: Pen | undefined;
  let lastColor: string | undefined;
  const flush = (): void => {
    if (lastPen && text !== '') runs.push(write(text, lastPen, lastColor));
    text = '';
  };
  const add = (more: string, pen: Pen, color: string | undefined): void => {
    if (color !== lastColor || (pen !== lastPen && lastPen && !sameButColor(pen, lastPen))) flush();
    text += more;
    lastPen = pen;
    lastColor = color;
  };

  for (const { content, pen, painting, index } of pieces) {
    if (typeof content !== 'string') {
      flush();
      const { text: _, ...style } = write('', pen, painting?.paint(index, painting.length));
      runs.push(Object.assign(style, content));
    } else if (painting === undefined) add(content, pen, pen.color);
    else {
      let at = index;
      for (const letter of content) add(letter, pen, painting.paint(at++, painting.length));
    }
  }
  flush();
  return runs;
}
