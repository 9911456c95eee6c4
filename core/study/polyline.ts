import type { Point } from './schema';

/** A line through points, with the distance along it at which each lies. */
export interface Polyline {
  points: Point[];
  stations: number[];
  length: number;
}

/** The straight distance between two points. */
export function distanceBetween(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let axis = 0; axis < a.length; axis++) sum += (a[axis] - b[axis]) ** 2;
  return Math.sqrt(sum);
}

/** Measures a line of at least one point. */
export function polyline(points: Point[]): Polyline {
  let length = 0;
  const stations = points.map((point, i) => {
    if (i > 0) length += distanceBetween(points[i - 1], point);
    return length;
  });
  return { points, stations, length };
}

/** The last segment that starts at or before the station. */
function segmentAt({ stations }: Polyline, station: number): number {
  let [low, high] = [0, stations.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (stations[middle] <= station) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The point at a distance along the line; the nearer end for one beyond it. */
export function pointAt(line: Polyline, station: number): Point {
  const { points, stations } = line;
  if (station <= 0) return [...points[0]];
  if (station >= line.length) return [...points[points.length - 1]];
  const i = segmentAt(line, station);
  const share = (station - stations[i]) / (stations[i + 1] - stations[i]);
  return points[i].map((value, axis) => value + share * (points[i + 1][axis] - value));
}

/** Where, between two distances along the line, it comes closest to a point. */
export function nearestStation(
  line: Polyline,
  point: ArrayLike<number>,
  [from, to]: [number, number],
): number {
  const { points, stations } = line;
  let best = { station: Math.max(from, 0), distance: Infinity };
  for (let i = segmentAt(line, from); i < points.length - 1 && stations[i] <= to; i++) {
    const span = stations[i + 1] - stations[i];
    if (span === 0) continue;
    const along = points[i].reduce(
      (sum, start, axis) => sum + ((point[axis] - start) * (points[i + 1][axis] - start)) / span,
      0,
    );
    const station = Math.min(Math.max(stations[i] + along, stations[i], from), stations[i + 1], to);
    const distance = distanceBetween(pointAt(line, station), point);
    if (distance < best.distance) best = { station, distance };
  }
  return best.station;
}

/** `count` points evenly spaced along a trace, its two ends among them; its middle for one. */
export function resampleTrace(trace: Point[], count: number): Point[] {
  if (trace.length === 0) return [];
  const line = polyline(trace);
  return Array.from({ length: count }, (_, i) =>
    pointAt(line, line.length * (count === 1 ? 0.5 : i / (count - 1))),
  );
}
