import { Path2D, StrokeCap, StrokeJoin } from '@napi-rs/canvas';
import type { Point } from './gradient.ts';

const QUARTER = Math.PI / 2;

/** `arcs` are the width and height of the oval whose quarters are its corners. */
export function rectangle([x, y]: Point, [width, height]: Point, arcs: Point = [0, 0]): Path2D {
  const path = new Path2D();
  const [across, down] = [Math.min(arcs[0], width) / 2, Math.min(arcs[1], height) / 2];
  if (across <= 0 || down <= 0) {
    path.rect(x, y, width, height);
    return path;
  }
  const [left, top, right, bottom] = [x + across, y + down, x + width - across, y + height - down];
  const corners: Point[] = [
    [right, bottom],
    [left, bottom],
    [left, top],
    [right, top],
  ];
  for (const [index, corner] of corners.entries()) {
    path.ellipse(...corner, across, down, 0, index * QUARTER, (index + 1) * QUARTER);
  }
  path.closePath();
  return path;
}

export function oval([x, y]: Point, [across, down]: Point): Path2D {
  return rectangle([x - across, y - down], [across * 2, down * 2], [across * 2, down * 2]);
}

export function line(points: readonly Point[]): Path2D {
  const path = new Path2D();
  for (const [index, point] of points.entries()) path[index === 0 ? 'moveTo' : 'lineTo'](...point);
  return path;
}

export function polygon(corners: readonly Point[]): Path2D {
  const path = line(corners);
  path.closePath();
  return path;
}

/** The corners of a regular polygon. The first is straight down at 0 degrees, to the right at 90, and up at 180. */
export function cornersAround([x, y]: Point, radius: number, count: number, degrees: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const angle = (degrees / 360 + index / count) * 2 * Math.PI;
    return [x + radius * Math.sin(angle), y + radius * Math.cos(angle)];
  });
}

/** The band that a pen of this width leaves along a path, as a shape to fill. The path is used up. */
export function outline(path: Path2D, width: number, isSquare: boolean): Path2D {
  const [cap, join] = isSquare ? [StrokeCap.Square, StrokeJoin.Miter] : [StrokeCap.Round, StrokeJoin.Round];
  return path.stroke({ width, cap, join, miterLimit: 10 });
}
