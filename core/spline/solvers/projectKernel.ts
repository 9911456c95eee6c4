import type { OnProgress } from '../../common/progress';
import type { HeldFactor } from '../../linalg/cholesky';
import type { Householder } from '../../linalg/householder';
import { dot, type Matrix, rowOf, rowRange, stackRows, transpose } from '../../linalg/matrix';
import type { Profile } from '../../linalg/Profile';
import { radialMatrix, type ThinProduct, withRadialCholesky } from '../../linalg/radialMatrix';
import { radialSum } from '../../linalg/radialSum';

/** The blocks of QᵀKQ that a fit needs, with Q = [Q₁ Z] from `affineSpan`. */
export interface ProjectedKernel {
  /** Builds ZᵀKZ + λI. */
  bending(lambda?: number): Matrix;
  /** What `use` makes of the Cholesky factor of the same; `null` unless it is positive definite. */
  factored<Result>(
    use: (factor: HeldFactor) => Result,
    options?: { lambda?: number; onProgress?: OnProgress },
  ): Result | null;
  /** Q₁ᵀKZ. */
  coupling: Matrix;
  /** The size of the entries of K, and so of the rounding errors in these. */
  magnitude: number;
}

/** W such that QᵀKQ = K − VᵀW − WᵀV, from KVᵀ. V has a reflector per row. */
function partners(v: Matrix, kernelTimesV: Matrix): Matrix {
  const w = transpose(kernelTimesV);
  for (let k = 0; k < v.rows; k++) {
    const [vk, wk] = [rowOf(v, k), rowOf(w, k)];
    for (let j = 0; j < k; j++) {
      const [vj, wj] = [rowOf(v, j), rowOf(w, j)];
      const [alongW, alongV] = [dot(wj, vk), dot(vj, vk)];
      for (let i = 0; i < wk.length; i++) wk[i] -= alongW * vj[i] + alongV * wj[i];
    }
    const half = dot(wk, vk) / 2;
    for (let i = 0; i < wk.length; i++) wk[i] -= half * vk[i];
  }
  return w;
}

/** Restricts the kernel matrix to the weights that meet the side conditions, in O(p²). */
export function projectKernel(
  points: Matrix,
  span: Householder,
  profile: Profile,
): ProjectedKernel {
  const v = span.reflectors;
  const w = partners(v, radialSum(points, points, transpose(v), profile));
  const skipped = v.rows;
  const rest = rowRange(points, skipped);
  const first = rowRange(points, 0, skipped);
  const [vw, wv] = [transpose(stackRows(v, w)), transpose(stackRows(w, v))];
  const right = transpose(rowRange(wv, skipped));
  const thin = (start: number, end: number): ThinProduct => ({
    left: rowRange(vw, start, end),
    right,
  });
  const less = thin(skipped, points.rows);
  const { data } = radialMatrix(first, points, profile);
  return {
    bending(lambda = 0) {
      const bending = radialMatrix(rest, rest, profile, { less });
      for (let i = 0; i < rest.rows; i++) bending.data[i * rest.rows + i] += lambda;
      return bending;
    },
    factored: (use, { lambda, onProgress } = {}) =>
      withRadialCholesky(rest, profile, use, { less, ridge: lambda, onProgress }),
    coupling: radialMatrix(first, rest, profile, { less: thin(0, skipped) }),
    magnitude: data.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
  };
}
