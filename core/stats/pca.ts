import { dot, type Matrix, rowOf, selectRows } from '../linalg/matrix';
import { multiply } from '../linalg/multiply';
import { symmetricEigen } from '../linalg/symmetricEigen';
import { centred, meanRow } from '../shape/configuration';

/** An eigenvalue below this share of the largest is rounding error. */
const NEGLIGIBLE = 1e-12;

export interface Pca {
  mean: Float64Array;
  /** Largest first, divided by n − 1. Only components that vary are kept. */
  variances: Float64Array;
  /** Of the total variance. */
  shares: Float64Array;
  /** A unit vector per row, with its largest entry positive. */
  loadings: Matrix;
  /** A row per specimen, a column per component. */
  scores: Matrix;
}

/** Scales a vector in place to unit length, with its largest entry positive. */
export function standardiseAxis(axis: Float64Array): void {
  const largest = axis.reduce((a, b) => (Math.abs(b) > Math.abs(a) * (1 + 1e-9) ? b : a), 0);
  const factor = Math.sign(largest) / Math.sqrt(dot(axis, axis));
  for (let j = 0; j < axis.length; j++) axis[j] *= factor;
}

/** Principal components of a row per specimen, from the smaller of the two Gram matrices. */
export function principalComponents(data: Matrix): Pca {
  const mean = meanRow(data);
  const deviations = centred(data, mean);
  const wide = data.columns > data.rows;
  const gram = multiply(deviations, deviations, wide ? { transposeB: true } : { transposeA: true });
  const { values, vectors } = symmetricEigen(gram);
  const floor = Math.max(NEGLIGIBLE * values[0], NEGLIGIBLE ** 2 * dot(data.data, data.data));
  const kept = values.filter((value, i) => value > floor && i < data.rows - 1);
  const leading = selectRows(vectors, [...kept.keys()]);
  const loadings = wide ? multiply(leading, deviations) : leading;
  for (let i = 0; i < loadings.rows; i++) standardiseAxis(rowOf(loadings, i));
  const total = kept.reduce((sum, value) => sum + value, 0);
  return {
    mean,
    variances: kept.map((value) => value / (data.rows - 1)),
    shares: kept.map((value) => value / total),
    loadings,
    scores: multiply(deviations, loadings, { transposeB: true }),
  };
}

const remembered = new WeakMap<Matrix, Pca>();

/** The same, remembered for as long as the matrix lives: change neither it nor the result. */
export function pca(data: Matrix): Pca {
  const result = remembered.get(data) ?? principalComponents(data);
  remembered.set(data, result);
  return result;
}
