import { isPlaced } from './landmarks';
import { distanceBetween, nearestStation, pointAt, type Polyline, polyline } from './polyline';
import type { CurveDefinition, Point, Scheme, Specimen } from './schema';

/** A trace that ends within this share of its length from a landmark was meant to end there. */
const NEAR = 0.02;

/** Whether a curve is closed and has no landmark, so that each trace starts where it was begun. */
export function isFreeRing({ closed = false, start, end }: CurveDefinition): boolean {
  return closed && start === null && end === null;
}

/** Whether a curve ends where it starts, at a landmark or not. */
export function isClosed(curve: CurveDefinition): boolean {
  return isFreeRing(curve) || (curve.start !== null && curve.start === curve.end);
}

function isClockwise(points: Point[]): boolean {
  const twiceArea = points.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = points[(i + 1) % points.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return twiceArea < 0;
}

function runsBackwards(trace: Point[], start: Point | null, end: Point | null): boolean {
  const gaps = (first: Point, last: Point): number =>
    (start ? distanceBetween(start, first) : 0) + (end ? distanceBetween(end, last) : 0);
  const [first, last] = [trace[0], trace[trace.length - 1]];
  return gaps(last, first) < gaps(first, last);
}

/** A ring that was begun away from its landmark, begun there instead. Any other trace as it is. */
function openedAt(landmark: Point, trace: Point[]): Point[] {
  const [first, last] = [trace[0], trace[trace.length - 1]];
  const away = Math.min(distanceBetween(landmark, first), distanceBetween(landmark, last));
  const ring = polyline([...trace, first]);
  if (away <= Math.max(distanceBetween(first, last), NEAR * ring.length)) return trace;
  const station = nearestStation(ring, landmark, [0, ring.length]);
  const passed = trace.filter((_, i) => ring.stations[i] <= station);
  const cut = pointAt(ring, station);
  return [cut, ...trace.slice(passed.length), ...passed, cut];
}

/** Drops what was traced past the landmarks, which would otherwise double back. */
function between(trace: Point[], start: Point | null, end: Point | null): Point[] {
  const line = polyline(trace);
  const middle = line.length / 2;
  const from = start ? nearestStation(line, start, [0, middle]) : 0;
  const to = end ? nearestStation(line, end, [middle, line.length]) : line.length;
  const kept = trace.filter((_, i) => line.stations[i] >= from && line.stations[i] <= to);
  return [...(start ? [start] : []), ...kept, ...(end ? [end] : [])];
}

/**
 * A specimen's trace as analyses use it: running from the curve's start landmark to its end
 * landmark, whichever way it was drawn. A closed 2D curve runs anticlockwise once mirrored as
 * the specimen asks. `null` when it is not traced or has absent points.
 */
export function curveOf(specimen: Specimen, scheme: Scheme, curveIndex: number): Polyline | null {
  const curve = scheme.curves.at(curveIndex);
  const trace = specimen.curves.at(curveIndex) ?? [];
  const points = trace.filter(isPlaced);
  if (!curve || points.length === 0 || points.length < trace.length) return null;
  const [start, end] = [curve.start, curve.end].map((index) => {
    const landmark = index === null ? null : specimen.landmarks[index];
    return isPlaced(landmark) ? landmark : null;
  });
  if (isFreeRing(curve)) points.push(points[0]);
  const closed = isClosed(curve);
  const backwards =
    closed && scheme.dimensions === 2
      ? isClockwise(points) !== specimen.mirrored
      : runsBackwards(points, start, end);
  if (backwards) points.reverse();
  const line = polyline(between(closed && start ? openedAt(start, points) : points, start, end));
  return line.length > 0 ? line : null;
}

/**
 * The starting position of each semilandmark along a curve, from 0 to 1. An end gets a semilandmark
 * only if it has no landmark. The two ends of a closed curve share one.
 */
export function semilandmarkShares(curve: CurveDefinition): number[] {
  const { start, end, semilandmarks } = curve;
  const skipped = start === null ? 0 : 1;
  const intervals = semilandmarks - 1 + skipped + (end === null && !isFreeRing(curve) ? 0 : 1);
  return Array.from({ length: semilandmarks }, (_, i) =>
    intervals === 0 ? 0.5 : (i + skipped) / intervals,
  );
}

/** The evenly spaced semilandmarks of one curve, before sliding; `null` without a whole trace. */
export function semilandmarksOf(
  specimen: Specimen,
  scheme: Scheme,
  curveIndex: number,
): Point[] | null {
  const line = curveOf(specimen, scheme, curveIndex);
  if (!line) return null;
  const shares = semilandmarkShares(scheme.curves[curveIndex]);
  return shares.map((share) => pointAt(line, share * line.length));
}
