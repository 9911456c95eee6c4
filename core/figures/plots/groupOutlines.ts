import { group, mean, polygonHull, range, sum } from 'd3';

import type { ShapesSettings } from '../../study/settings/settings';
import type { Groups } from './groupMarks';

export type OutlineKind = ShapesSettings['outline'];

export type Place = [x: number, y: number];

const OUTSIDE = 0.05;
const STEPS = 72;
const MOST_OUTLINES = 60;

/** Both quantiles have a closed form in two dimensions: χ² for specimens, Hotelling's T² for means. */
function squaredRadius(kind: OutlineKind, n: number): number {
  if (kind === 'ellipse') return -2 * Math.log(OUTSIDE);
  return ((n - 1) / n) * (OUTSIDE ** (-2 / (n - 2)) - 1);
}

function ellipse(places: Place[], kind: OutlineKind): Place[] {
  const n = places.length;
  const centre = [0, 1].map((axis) => mean(places, (place) => place[axis]) ?? 0);
  const covariance = (a: number, b: number): number =>
    sum(places, (place) => (place[a] - centre[a]) * (place[b] - centre[b])) / (n - 1);
  const across = Math.sqrt(covariance(0, 0));
  const tilt = across > 0 ? covariance(0, 1) / across : 0;
  const up = Math.sqrt(Math.max(0, covariance(1, 1) - tilt ** 2));
  const radius = Math.sqrt(squaredRadius(kind, n));
  return range(STEPS).map((i) => {
    const [u, v] = [Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * i) / STEPS));
    return [centre[0] + across * u, centre[1] + tilt * u + up * v];
  });
}

/** A closed line round each group of three or more, in the data's coordinates. */
export function groupOutlines(
  { x, y, groups }: { x: ArrayLike<number>; y: ArrayLike<number>; groups: Groups | null },
  kind: OutlineKind,
): { group: number; places: Place[] }[] {
  if (kind === 'none') return [];
  const members = group(range(x.length), (row) =>
    groups?.continuous ? 0 : (groups?.of[row] ?? 0),
  );
  if (members.size > MOST_OUTLINES) return [];
  return [...members].flatMap(([index, rows]) => {
    if (index < 0 || rows.length < 3) return [];
    const places = rows.map((row): Place => [x[row], y[row]]);
    return {
      group: index,
      places: kind === 'hull' ? (polygonHull(places) ?? []) : ellipse(places, kind),
    };
  });
}

/** What a caption says of the outlines. */
export function outlineSentence(kind: OutlineKind): string {
  return {
    none: '',
    hull: ' Outlines are the convex hulls of the groups.',
    ellipse: ' Each ellipse would hold 95% of a normally distributed group.',
    'mean-ellipse': ' Ellipses are 95% confidence regions for the group means.',
  }[kind];
}
