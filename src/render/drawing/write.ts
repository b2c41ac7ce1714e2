import { moved, type Paint, type Point } from './gradient.ts';
import type { Lettering, Stencil } from './lettering.ts';
import { rectangle } from './shapes.ts';
import type { Surface, Turn } from './surface.ts';

/** The paints of a text. Each part is drawn only if it has one. */
interface Inks {
  readonly letters?: Paint;
  readonly background?: Paint;
  readonly outline?: { readonly paint: Paint; readonly width: number };
}

/** Writes with the top left of the text at (x, y). Gradients lie where they do on the target. */
export async function write(target: Surface, text: Lettering, inks: Inks, [x, y]: Point, turn?: Turn): Promise<void> {
  function print({ image, at }: Stencil, paint: Paint): void {
    const [left, top] = [x + at[0], y + at[1]];
    image.cover(moved(paint, [-left, -top]), { blend: 'source-in' });
    target.paste(image, [left, top], { turn });
  }

  if (inks.background) target.fill(rectangle([x, y], [text.width, text.height]), inks.background, { turn });
  const letters = await text.stencil(target.budget, 0);
  if (inks.outline) {
    const rim = await text.stencil(target.budget, inks.outline.width);
    rim.image.paste(letters.image, [letters.at[0] - rim.at[0], letters.at[1] - rim.at[1]], {
      blend: 'destination-out',
    });
    print(rim, inks.outline.paint);
  }
  if (inks.letters) print(letters, inks.letters);
}
