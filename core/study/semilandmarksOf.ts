import { curveOf, isFreeRing } from './curveOf';
import { pointAt } from './polyline';
import type { CurveDefinition, Point, Scheme, Specimen } from './schema';

/**
 * How far along a curve, from 0 to 1, each of its semilandmarks starts. An end with a landmark is
 * left to that landmark; an end without one gets a semilandmark. A ring has one for both its ends.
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
