import type { Sketch } from '../sketch.ts';

/** Five rising bars, 10 by 8: a good connection. */
export function drawSignal(sketch: Sketch, x: number, y: number): void {
  for (let bar = 0; bar < 5; bar++) {
    sketch.fill(x + bar * 2 + 1, y + 6 - bar, 1, bar + 2, '#14591f');
    sketch.fill(x + bar * 2, y + 5 - bar, 1, bar + 2, '#3ce25a');
  }
}
