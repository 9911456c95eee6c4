import type { Landmark, Point } from '../../study/schema';

/** How far shapes differ from their mean, once position, rotation and size are removed. */
export interface Misfit {
  /** Of a typical specimen, as a share of its size. Random points give about 0.4. */
  relative: number;
  /** Of all specimens, in the units of the coordinates. */
  absolute: number;
}

/** Samples of one structure stay below this relative misfit, even across species. */
export const ALIKE = 0.25;

const MOST_SHAPES = 40;
const MOST_POINTS = 40;

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** The value below which that share of the values lies. */
export function quantile(values: readonly number[], share = 0.5): number {
  return [...values].sort((a, b) => a - b)[Math.floor(share * (values.length - 1) + 0.5)];
}

export function distance(a: Point, b: Point): number {
  let squares = 0;
  for (let axis = 0; axis < a.length; axis++) squares += (a[axis] - b[axis]) ** 2;
  return Math.sqrt(squares);
}

export const centroid = (shape: Point[]): Point =>
  shape[0].map((_, axis) => sum(shape.map((p) => p[axis])) / shape.length);

export function centroidSize(shape: Point[]): number {
  if (shape.length === 0) return 0;
  const centre = centroid(shape);
  return Math.sqrt(sum(shape.map((point) => distance(point, centre) ** 2)));
}

/** The typical distance of a shape's points from its centre. */
export const radius = (shape: Point[]): number => centroidSize(shape) / Math.sqrt(shape.length);

/** At most `most` items, taken evenly from all. */
export function spreadOver<T>(items: readonly T[], most: number): T[] {
  const length = Math.min(most, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor((i * items.length) / length)]);
}

/** Codes for missing points are still in place while a layout is being worked out. */
export function isUsable(point: Landmark | undefined): point is Point {
  return (
    Array.isArray(point) &&
    point.every((value) => Number.isFinite(value) && Math.abs(value) !== 9999 && value !== -999)
  );
}

/** Distances between near and far landmarks; NaN where one is absent. */
function lengthsOf(shape: readonly Landmark[], count: number): number[] {
  const points = spreadOver(shape.slice(0, count), MOST_POINTS);
  const steps = new Set([1, 2, points.length >> 2 || 1, points.length >> 1]);
  return points.flatMap((from, i) =>
    [...steps].map((step) => {
      const to = points[(i + step) % points.length];
      return isUsable(from) && isUsable(to) ? distance(from, to) : NaN;
    }),
  );
}

/** `undefined` for fewer than two shapes of three points, which cannot tell. */
export function misfit(shapes: readonly (readonly Landmark[])[]): Misfit | undefined {
  const count = quantile(shapes.map(({ length }) => length)) ?? 0;
  if (count < 3) return undefined;
  const known = (values: number[]): number[] => values.filter((value) => !Number.isNaN(value));
  const rms = (values: number[]): number =>
    Math.sqrt(sum(values.map((v) => v * v)) / values.length);
  const whole = shapes.filter(({ length }) => length === count);
  const lengths = spreadOver(whole, MOST_SHAPES)
    .map((shape) => lengthsOf(shape, count))
    .filter((each) => known(each).length > each.length / 3 && rms(known(each)) > 0);
  if (lengths.length < 2) return undefined;
  const sizes = lengths.map((each) => rms(known(each)));
  const mean = lengths[0].map((_, at) => {
    const values = known(lengths.map((each, i) => each[at] / sizes[i]));
    return sum(values) / values.length;
  });
  // Bessel's correction: in a small sample, distances to the mean are biased low.
  const correction = Math.sqrt(lengths.length / (lengths.length - 1));
  const shares = lengths.map((each, i) => {
    const expected = mean.map((length, at) => (Number.isNaN(each[at]) ? NaN : length));
    const size = rms(known(expected));
    return (
      correction * rms(known(each.map((length, at) => length / sizes[i] - expected[at] / size)))
    );
  });
  return { relative: quantile(shares), absolute: rms(shares.map((share, i) => share * sizes[i])) };
}

const stepsAlong = (points: Point[]): number[] =>
  points.slice(1).map((point, i) => distance(point, points[i]));

/** Whether points follow each other in small steps, as along a traced curve or outline. */
export function isTrace(shape: readonly Landmark[]): boolean {
  const points = shape.filter(isUsable);
  if (points.length < 8) return false;
  const step = quantile(stepsAlong(points));
  return step > 0 && step < 0.6 * radius(points);
}

/** Whether most shapes lie along a straight line. */
export function areThin(shapes: readonly (readonly Landmark[])[]): boolean {
  const widths = spreadOver(shapes, MOST_SHAPES).map((shape) => {
    const points = spreadOver(shape.filter(isUsable), 4 * MOST_POINTS);
    if (points.length < 3) return 0;
    const farthest = (from: Point): Point =>
      points.reduce((a, b) => (distance(b, from) > distance(a, from) ? b : a));
    const start = farthest(points[0]);
    const end = farthest(start);
    const length = distance(start, end);
    const offsets = points.map((point) => {
      const along = sum(point.map((value, i) => (value - start[i]) * (end[i] - start[i]))) / length;
      return Math.sqrt(Math.max(0, distance(point, start) ** 2 - along ** 2));
    });
    return length > 0 ? Math.max(...offsets) / length : 0;
  });
  return quantile(widths) < 0.12;
}

/** Whether a trace ends near where it began. */
export function isClosed(shape: readonly Landmark[]): boolean {
  const points = shape.filter(isUsable);
  return (
    isTrace(points) &&
    distance(points[0], points[points.length - 1]) < 3 * quantile(stepsAlong(points))
  );
}

/** The sign of the area or volume that the points sweep out, which mirroring reverses. */
export function handedness(shape: readonly Landmark[]): number {
  const placed = shape.filter(isUsable);
  if (placed.length === 0) return 0;
  const centre = centroid(placed);
  const points = placed.map((point) => point.map((value, axis) => value - centre[axis]));
  const swept = points.map((a, i) => {
    const [b, c] = [1, 2].map((step) => points[(i + step) % points.length]);
    const cross = (u: number, v: number): number => a[u] * b[v] - a[v] * b[u];
    return a.length === 2
      ? cross(0, 1)
      : cross(0, 1) * c[2] + cross(1, 2) * c[0] + cross(2, 0) * c[1];
  });
  return Math.sign(sum(swept));
}

/** Whether shapes follow each other in a row or a ring, as vertebrae and petals do. */
export function areInSeries(shapes: readonly (readonly Landmark[])[]): boolean {
  const placed = shapes.map((shape) => shape.filter(isUsable)).filter(({ length }) => length > 0);
  if (placed.length < 3) return false;
  const centres = placed.map(centroid);
  const steps = stepsAlong(centres);
  const strides = centres.slice(2).map((centre, i) => distance(centre, centres[i]));
  return (
    quantile(strides, 0.1) > 1.3 * quantile(steps, 0.1) &&
    quantile(steps, 0.9) < 3 * quantile(steps, 0.1) &&
    quantile(steps) > 0.5 * radius(placed[0])
  );
}

/** Whether shapes lie on top of each other, as specimens do and the parts of one do not. */
export function overlap(shapes: readonly (readonly Landmark[])[]): boolean {
  const placed = shapes.map((shape) => shape.filter(isUsable)).filter(({ length }) => length > 0);
  return placed.length > 0 && radius(placed.map(centroid)) < 0.8 * quantile(placed.map(radius));
}
