import type { Point } from '../../../core/study/schema';

/** A window onto a specimen's coordinates. It is never changed in place. */
export interface View {
  centre: Point;
  /** Screen pixels per unit. */
  zoom: number;
  /** As in EXIF, from 1 to 8. */
  orientation: number;
  width: number;
  height: number;
}

/** Where x and y (up) point on the screen (y down), for each EXIF orientation. */
const AXES = [
  [1, 0, 0, -1],
  [-1, 0, 0, -1],
  [-1, 0, 0, 1],
  [1, 0, 0, 1],
  [0, 1, -1, 0],
  [0, 1, 1, 0],
  [0, -1, 1, 0],
  [0, -1, -1, 0],
];

export function axesOf({ orientation }: Pick<View, 'orientation'>): number[] {
  return AXES[orientation - 1] ?? AXES[0];
}

export function toScreen(view: View, point: Point): Point {
  const axes = axesOf(view);
  const u = (point[0] - view.centre[0]) * view.zoom;
  const v = (point[1] - view.centre[1]) * view.zoom;
  return [view.width / 2 + axes[0] * u + axes[2] * v, view.height / 2 + axes[1] * u + axes[3] * v];
}

export function fromScreen(view: View, [x, y]: Point): Point {
  const [a, b, c, d] = axesOf(view);
  const [u, v] = [(x - view.width / 2) / view.zoom, (y - view.height / 2) / view.zoom];
  return [view.centre[0] + a * u + b * v, view.centre[1] + c * u + d * v];
}

/** A point moved by so many screen pixels, rightwards and downwards. */
export function shifted(view: View, point: Point, [right, down]: Point): Point {
  const [x, y] = toScreen(view, point);
  return fromScreen(view, [x + right, y + down]);
}

/** The closest view that shows all the points, with a margin in screen pixels. */
export function viewOf(
  points: readonly Point[],
  frame: Omit<View, 'centre' | 'zoom'>,
  margin: number,
): View {
  const ranges = [0, 1].map((axis) =>
    points.reduce(
      ([least, most], p) => [Math.min(least, p[axis]), Math.max(most, p[axis])],
      [Infinity, -Infinity],
    ),
  );
  const spans = ranges.map(([least, most]) => most - least);
  if (axesOf(frame)[0] === 0) spans.reverse();
  const zoom = Math.min(
    (frame.width - 2 * margin) / spans[0],
    (frame.height - 2 * margin) / spans[1],
  );
  return {
    ...frame,
    centre: ranges.map(([least, most]) => (least + most) / 2 || 0),
    zoom: zoom > 0 && Number.isFinite(zoom) ? zoom : 1,
  };
}
