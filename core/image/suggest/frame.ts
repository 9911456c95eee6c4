import type { Point } from '../../study/schema';

/** An affine map of the plane: (u, v) goes to (a·u + b·v + x, c·u + d·v + y). */
export interface Frame {
  a: number;
  b: number;
  c: number;
  d: number;
  x: number;
  y: number;
}

/** Where the frame takes a point. */
export function applyFrame({ a, b, c, d, x, y }: Frame, [u, v]: Point): Point {
  return [a * u + b * v + x, c * u + d * v + y];
}

/** The frame that undoes this one. */
export function invertFrame({ a, b, c, d, x, y }: Frame): Frame {
  const det = a * d - b * c;
  const [p, q, r, s] = [d / det, -b / det, -c / det, a / det];
  return { a: p, b: q, c: r, d: s, x: -p * x - q * y, y: -r * x - s * y };
}

/** The same axes, with steps `factor` times as long. */
export function scaleFrame({ a, b, c, d, x, y }: Frame, factor: number): Frame {
  return { a: a * factor, b: b * factor, c: c * factor, d: d * factor, x, y };
}

/** The typical length of one step. */
export function frameScale({ a, b, c, d }: Frame): number {
  return Math.sqrt(Math.abs(a * d - b * c));
}

/** Whether the frame turns the plane over. */
export function isMirrored({ a, b, c, d }: Frame): boolean {
  return a * d - b * c < 0;
}

/** A turn and a scaling about the origin, after flipping v when `mirrored`. */
export function turnedFrame(angle: number, scale: number, mirrored: boolean): Frame {
  const [cos, sin, hand] = [scale * Math.cos(angle), scale * Math.sin(angle), mirrored ? -1 : 1];
  return { a: cos, b: -sin * hand, c: sin, d: cos * hand, x: 0, y: 0 };
}

/** The centroid. */
export function meanPoint(points: readonly Point[]): Point {
  return [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}

/** The root of the summed squared distances from the centroid. */
export function centroidSizeOf(points: readonly Point[]): number {
  const [x, y] = meanPoint(points);
  return Math.sqrt(points.reduce((sum, [u, v]) => sum + (u - x) ** 2 + (v - y) ** 2, 0));
}

/** The least-squares similarity from one set of points to another, of the given hand. */
export function fitFrame(from: readonly Point[], to: readonly Point[], mirrored: boolean): Frame {
  const [origin, [x, y], hand] = [meanPoint(from), meanPoint(to), mirrored ? -1 : 1];
  let [along, across, spread] = [0, 0, 0];
  from.forEach((point, i) => {
    const [u, v] = [point[0] - origin[0], (point[1] - origin[1]) * hand];
    along += u * (to[i][0] - x) + v * (to[i][1] - y);
    across += u * (to[i][1] - y) - v * (to[i][0] - x);
    spread += u * u + v * v;
  });
  const turn = turnedFrame(Math.atan2(across, along), Math.hypot(along, across) / spread, mirrored);
  const moved = applyFrame(turn, origin);
  return { ...turn, x: x - moved[0], y: y - moved[1] };
}

/** The root-mean-square gap that `frame` leaves between the two sets, in the units of `to`. */
export function misfit(frame: Frame, from: readonly Point[], to: readonly Point[]): number {
  const squares = from.map((point, i) => {
    const [x, y] = applyFrame(frame, point);
    return (x - to[i][0]) ** 2 + (y - to[i][1]) ** 2;
  });
  return Math.sqrt(squares.reduce((sum, square) => sum + square, 0) / from.length);
}
