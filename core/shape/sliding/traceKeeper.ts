import { type Matrix, rowOf } from '../../linalg/matrix';
import { curveOf, semilandmarkShares } from '../../study/curves';
import { distanceBetween, nearestStation, pointAt, polyline } from '../../study/polyline';
import type { Scheme, Specimen } from '../../study/schema';
import type { PointLayout } from '../pointLayout';

/** The share of their even spacing that must stay between neighbours. */
const CLOSEST = 0.2;

/** The stations, moved as little as it takes for none to pass or meet a neighbour or an end. */
function inOrder(stations: number[], even: number[], length: number): number[] {
  // Subtracting the minimum spacing turns the constraint into plain ascending order.
  const slack = stations.map((station, i) =>
    Math.max(0, Math.min((1 - CLOSEST) * length, station - CLOSEST * even[i])),
  );
  const [raised, lowered] = [[...slack], [...slack]];
  for (let i = 1, j = slack.length - 2; j >= 0; i++, j--) {
    raised[i] = Math.max(raised[i], raised[i - 1]);
    lowered[j] = Math.min(lowered[j], lowered[j + 1]);
  }
  return even.map((station, i) => (raised[i] + lowered[i]) / 2 + CLOSEST * station);
}

/** Puts slid points back on their traces, in place; they stay there only if `accept` then agrees. */
export type TraceKeeper = (slid: Matrix, accept: () => boolean) => boolean;

/**
 * Keeps a specimen's semilandmarks on their traces and in order. It searches only near each point's
 * last position, so none jumps across a hairpin bend. Without traces any move is allowed.
 */
export function traceKeeper(specimen: Specimen, scheme: Scheme, layout: PointLayout): TraceKeeper {
  const traces = layout.curves.flatMap(({ curve, first }) => {
    const drawn = curveOf(specimen, scheme, curve);
    if (!drawn) return [];
    const line = specimen.mirrored
      ? polyline(drawn.points.map(([x, ...rest]) => [-x, ...rest]))
      : drawn;
    const even = semilandmarkShares(scheme.curves[curve]).map((share) => share * line.length);
    return [{ line, first, even, stations: [...even] }];
  });
  return (slid, accept) => {
    const moved = traces.map(({ line, first, even, stations }) => {
      const nearest = stations.map((station, i) => {
        const point = rowOf(slid, first + i);
        const reach = 2 * distanceBetween(pointAt(line, station), point);
        return nearestStation(line, point, [station - reach, station + reach]);
      });
      const ordered = inOrder(nearest, even, line.length);
      ordered.forEach((station, i) => rowOf(slid, first + i).set(pointAt(line, station)));
      return ordered;
    });
    if (traces.length > 0 && !accept()) return false;
    traces.forEach((trace, i) => (trace.stations = moved[i]));
    return true;
  };
}
