import { InputError } from '../common/InputError';
import { counted } from '../common/words';
import { columnMeans, type Matrix, relativeTo, rowOf } from '../linalg/matrix';
import { splineJacobians, splineValues } from './evaluateSpline';
import { radialBasis } from './radialBasis';
import { chooseSolver } from './solvers/chooseSolver';
import { singularSystem } from './solvers/conditioning';
import { checkFinite, sourceFrame } from './sourceFrame';
import type { PreparedSpline, Spline, SplineOptions } from './Spline';

/** Components this close in size are a tie, which the first wins: rounding must not pick signs. */
const TIE = 1e-9;
/** An eigenvalue below this share of the largest is lost in rounding error. */
const RESOLVED = 1e-15;

/** Gives an eigenvector its conventional sign, in place. */
export function makeLargestPositive(vector: Float64Array): void {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(vector[i]));
  const leader = vector.find((value) => Math.abs(value) >= largest * (1 - TIE)) ?? 0;
  if (leader < 0) for (let i = 0; i < vector.length; i++) vector[i] = -vector[i];
}

function checkTarget(source: Matrix, target: Matrix): void {
  if (target.rows === source.rows) return;
  throw new InputError(
    `The source has ${counted(source.rows, 'point')} and the target has ${target.rows}. ` +
      'Each source point needs its own target.',
  );
}

/** As `prepareSpline`. With `oneTarget` the factor is not kept, which saves half the memory. */
export function prepare(
  source: Matrix,
  options: SplineOptions,
  oneTarget: boolean,
): PreparedSpline {
  const { kernel = { name: 'thin-plate' }, lambda = 0, labels, onProgress } = options;
  if (lambda !== 'auto' && !(lambda >= 0 && Number.isFinite(lambda))) {
    throw new InputError(`Expected smoothing of 0 or more, got ${lambda}.`);
  }
  const labelOf = (row: number): string => labels?.[row] ?? String(row + 1);
  // Without the side conditions, as printed, even the thin-plate kernel is not scale-free.
  const frame = sourceFrame(source, labelOf, { keepUnits: options.published });
  const basis = radialBasis(kernel, source.columns, frame.unit * (options.sourceScale ?? 1));
  const isThinPlate = kernel.name === 'thin-plate';
  const scaledLambda = lambda === 'auto' ? lambda : lambda / basis.gain;
  const problem = {
    points: frame.points,
    basis,
    lambda: scaledLambda,
    oneTarget,
    labelOf,
    onProgress,
  } as const;
  const { solver, method, subset } = chooseSolver(problem, options);

  return {
    method,
    subset,
    fit(target) {
      checkTarget(source, target);
      checkFinite(target, 'target', labelOf);
      const mean = columnMeans(target);
      const coefficients = solver.solve(relativeTo(target, mean));
      mean.forEach((value, column) => (coefficients.affine.data[column] += value));
      const fitted = { frame, basis, coefficients };
      return {
        map: (points) => splineValues(fitted, points),
        jacobians: (points) => splineJacobians(fitted, points),
        bendingEnergy: isThinPlate ? coefficients.energy / basis.gain : null,
        lambda: lambda === 'auto' ? coefficients.lambda * basis.gain : lambda,
        method,
        subset,
        warnings: coefficients.warnings,
      };
    },
    principalWarps(count = Infinity) {
      if (!isThinPlate) {
        throw new InputError('Principal warps belong to the thin-plate kernel alone. Choose it.');
      }
      if (!solver.spectrum) {
        throw new InputError('This method has no principal warps. Use exact or nystrom.');
      }
      const available = (subset?.length ?? source.rows) - source.columns - 1;
      const { values, vectors } = solver.spectrum(Math.min(count, available));
      if (values.some((value) => !(value > RESOLVED * values[0]))) throw singularSystem(problem);
      for (let j = 0; j < vectors.rows; j++) makeLargestPositive(rowOf(vectors, j));
      return { eigenvalues: values.map((value) => 1 / (value * basis.gain)), vectors };
    },
  };
}

/** Factors a source once, so that each further target costs O(p²), or O(pm) when approximate. */
export function prepareSpline(source: Matrix, options: SplineOptions = {}): PreparedSpline {
  return prepare(source, options, false);
}

/** The spline that takes each source point (2D or 3D) to its target row: a point or heights. */
export function fitSpline(source: Matrix, target: Matrix, options: SplineOptions = {}): Spline {
  return prepare(source, options, true).fit(target);
}
