import { InputError } from '../common/InputError';
import { addScaled, dot, type Matrix, relativeTo, rowOf, zeros } from '../linalg/matrix';
import { radialSum } from '../linalg/radialSum';
import type { RadialBasis } from './radialBasis';
import type { Coefficients } from './solvers/Solver';
import type { SourceFrame } from './sourceFrame';
import type { Spline } from './Spline';

/** All that is needed to evaluate a fitted spline. */
export interface FittedSpline {
  frame: SourceFrame;
  basis: RadialBasis;
  coefficients: Coefficients;
}

function checkPoints({ origin }: SourceFrame, points: Matrix): void {
  if (points.rows === 0 || points.columns === origin.length) return;
  throw new InputError(
    `Expected points of ${origin.length} coordinates, like the source, got ${points.columns}.`,
  );
}

/** The spline's value at each point. */
export function splineValues({ frame, basis, coefficients }: FittedSpline, points: Matrix): Matrix {
  const { centres, weights, affine } = coefficients;
  checkPoints(frame, points);
  return radialSum(points, centres, weights, basis.value, {
    frame: { origin: frame.origin, factor: 1 / frame.unit },
    affine,
  });
}

/** The analytic Jacobian at each point: Σ w s (x − centre) = x Σ w s − Σ w s centre, s = U′/r. */
export function splineJacobians(spline: FittedSpline, points: Matrix): Matrix {
  const { centres, weights, affine } = spline.coefficients;
  checkPoints(spline.frame, points);
  const at = relativeTo(points, spline.frame.origin, 1 / spline.frame.unit);
  const [d, width] = [centres.columns, weights.columns];
  const moments = zeros(centres.rows, width * (d + 1));
  weights.data.forEach((weight, entry) => {
    const centre = Math.floor(entry / width);
    moments.data[entry * (d + 1) + d] = weight;
    for (let k = 0; k < d; k++) {
      moments.data[entry * (d + 1) + k] = weight * centres.data[centre * d + k];
    }
  });
  const sums = radialSum(at, centres, moments, spline.basis.slope).data;
  const jacobians = zeros(at.rows, width * d);
  for (let i = 0; i < at.rows; i++) {
    for (let c = 0; c < width; c++) {
      const entry = i * width + c;
      for (let k = 0; k < d; k++) {
        const bent = at.data[i * d + k] * sums[entry * (d + 1) + d] - sums[entry * (d + 1) + k];
        jacobians.data[entry * d + k] =
          (bent + affine.data[(k + 1) * width + c]) / spline.frame.unit;
      }
    }
  }
  return jacobians;
}

/** Distances from the mapped source points to their targets, in the target's units. */
export interface Residuals {
  rootMeanSquare: number;
  largest: number;
}

/** How far a smoothed or approximate spline misses its target. */
export function splineResiduals(spline: Spline, source: Matrix, target: Matrix): Residuals {
  const misses = addScaled(spline.map(source), target, -1);
  let largest = 0;
  for (let i = 0; i < misses.rows; i++)
    largest = Math.max(largest, dot(rowOf(misses, i), rowOf(misses, i)));
  return {
    rootMeanSquare: Math.sqrt(dot(misses.data, misses.data) / misses.rows),
    largest: Math.sqrt(largest),
  };
}
