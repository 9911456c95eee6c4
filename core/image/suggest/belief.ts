import { cholesky, solveCholesky } from '../../linalg/cholesky';
import { identity } from '../../linalg/matrix';
import type { Point } from '../../study/schema';
import type { ShapePrior } from './shapePrior';

/** A symmetric 2 × 2 matrix: xx, xy, yy. */
export type Spread = [number, number, number];

/** Where a landmark is thought to be, as a Gaussian in the plane of the mean shape. */
export interface Belief {
  centre: Point;
  covariance: Spread;
}

/** From a covariance to its precision, or back. */
export function invert([xx, xy, yy]: Spread): Spread {
  const det = xx * yy - xy * xy;
  return [yy / det, -xy / det, xx / det];
}

function times([xx, xy, yy]: Spread, [x, y]: Point): Point {
  return [xx * x + xy * y, xy * x + yy * y];
}

/** The same axes, with both eigenvalues raised to at least `least`. */
function atLeast([xx, xy, yy]: Spread, least: number): Spread {
  const [middle, half] = [(xx + yy) / 2, Math.hypot((xx - yy) / 2, xy)];
  const [large, small] = [Math.max(middle + half, least), Math.max(middle - half, least)];
  const angle = Math.atan2(2 * xy, xx - yy) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [
    large * cos * cos + small * sin * sin,
    (large - small) * cos * sin,
    large * sin * sin + small * cos * cos,
  ];
}

/**
 * Where the shape prior puts each landmark, given the evidence on all the others: the
 * leave-one-out identities of Gaussian-process regression, which need only one inverse.
 */
export function predictFromOthers(prior: ShapePrior, evidence: readonly Belief[]): Belief[] {
  const size = prior.covariance.rows;
  const total = { ...prior.covariance, data: prior.covariance.data.slice() };
  const corners = (i: number): number[] => [0, size, size + 1].map((k) => 2 * i * (size + 1) + k);
  evidence.forEach(({ covariance }, i) => {
    corners(i).forEach((at, k) => (total.data[at] += covariance[k]));
    total.data[corners(i)[0] + 1] += covariance[1];
  });
  const factor = cholesky(total);
  if (!factor) throw new Error('Expected a positive definite shape covariance');
  const inverse = solveCholesky(factor, identity(size)).data;
  const gaps = evidence.flatMap(({ centre }, i) => centre.map((x, k) => x - prior.mean[i][k]));
  return evidence.map(({ centre, covariance }, i) => {
    const pull = [2 * i, 2 * i + 1].map((row) =>
      gaps.reduce((sum, gap, j) => sum + inverse[row * size + j] * gap, 0),
    );
    const [xx, xy, yy] = corners(i).map((at) => inverse[at]);
    const noisy = invert([xx, xy, yy]);
    const shift = times(noisy, pull);
    return {
      centre: [centre[0] - shift[0], centre[1] - shift[1]],
      covariance: atLeast(
        [noisy[0] - covariance[0], noisy[1] - covariance[1], noisy[2] - covariance[2]],
        1e-7,
      ),
    };
  });
}

/** The evidence that turns `before` into `after`, never less than a trace of information. */
export function evidenceBetween(before: Belief, after: Belief): Belief {
  const [old, now] = [invert(before.covariance), invert(after.covariance)];
  const gained = atLeast(
    [now[0] - old[0], now[1] - old[1], now[2] - old[2]],
    0.05 * Math.min(old[0], old[2]),
  );
  const covariance = invert(gained);
  const moved = [after.centre[0] - before.centre[0], after.centre[1] - before.centre[1]];
  const beyond = times(covariance, times(old, moved));
  // Evidence far outside what was searched would drag the neighbours after it.
  const damping = Math.min(1, (2 * Math.hypot(...moved)) / (Math.hypot(...beyond) || 1));
  return { centre: after.centre.map((x, k) => x + damping * beyond[k]), covariance };
}
