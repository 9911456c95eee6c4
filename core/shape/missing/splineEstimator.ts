import { InputError } from '../../common/InputError';
import { once } from '../../common/once';
import { cholesky, solveCholesky } from '../../linalg/cholesky';
import {
  addScaled,
  type Matrix,
  rowOf,
  rowRange,
  scaled,
  selectRows,
  transpose,
} from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { bendingEnergyMatrix } from '../../spline/bendingEnergyMatrix';
import { closePairs } from '../../spline/closePairs';
import { prepareMergedSpline } from '../../spline/mergeCoincident';
import { isFlat } from '../../spline/solvers/affineSpan';
import { coincidenceReach, pointDistance, unitShape } from '../configuration';
import { fitOnto } from '../procrustes/fitOnto';

/** The bending-energy matrix costs about as much as this many fits. */
const FITS_PER_MATRIX = 8;

/** The estimates of a shape's missing points, a row for each, or what stands in their way. */
export type Estimator = (shape: Matrix, missing: number[]) => Matrix | string;

function unlessRefused<Result>(compute: () => Result): Result | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/**
 * Two landmarks that coincide in the reference differ in a specimen only by digitising error, and a
 * spline that honoured it would fling every estimate far away. This gives one of each such pair.
 */
function tornPoints(reference: Matrix, shape: Matrix, present: number[]): number[] {
  const close = closePairs(selectRows(reference, present), coincidenceReach(reference), Infinity);
  const change = addScaled(fitOnto(shape, reference, { rows: present }), reference, -1);
  return close
    .map((pair) => pair.map((row) => present[row]))
    .filter(
      ([a, b]) => pointDistance(change, a, change, b) >= pointDistance(reference, a, reference, b),
    )
    .map(([a, b]) => Math.max(a, b));
}

/** A spline puts its free points where they bend least: at −B₁₁⁻¹B₁₂Y, for the known points Y. */
function leastBending(energy: Matrix, shape: Matrix, free: number[]): Matrix | null {
  const rows = selectRows(energy, free);
  const factor = cholesky(selectRows(transpose(rows), free));
  const known = scaled(shape, -1);
  for (const point of free) rowOf(known, point).fill(0);
  return factor && solveCholesky(factor, multiply(rows, known));
}

/**
 * Estimates by the thin-plate spline from the reference onto the points that are present. With
 * many specimens to mend, one bending-energy matrix serves them all instead of a fit for each.
 */
export function splineEstimator(reference: Matrix, specimenCount: number): Estimator {
  const energy = once(() =>
    specimenCount > FITS_PER_MATRIX ? unlessRefused(() => bendingEnergyMatrix(reference)) : null,
  );
  const without = (points: number[]): number[] => {
    const absent = new Set(points);
    return [...Array(reference.rows).keys()].filter((point) => !absent.has(point));
  };
  return (shape, missing) => {
    const free = [...new Set([...missing, ...tornPoints(reference, shape, without(missing))])];
    const known = without(free);
    const source = selectRows(reference, known);
    if (
      known.length <= shape.columns ||
      isFlat(scaled(unitShape(source), Math.sqrt(known.length)))
    ) {
      return 'too few others to estimate from';
    }
    const matrix = free.length < known.length ? energy() : null;
    const placed = matrix && leastBending(matrix, shape, free);
    if (placed) return rowRange(placed, 0, missing.length);
    const spline = unlessRefused(() => prepareMergedSpline(source).fit(selectRows(shape, known)));
    return (
      spline?.map(selectRows(reference, missing)) ??
      'the others too many or too crowded for a spline'
    );
  };
}
