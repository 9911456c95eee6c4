import { EigenvalueDecomposition, Matrix as MlMatrix } from 'ml-matrix';

import type { OnProgress } from '../common/progress';
import { type Matrix, selectRows, transpose, zeros } from './matrix';
import { type Block, part } from './simd/Block';
import { diagonalise } from './simd/diagonalise';
import { withWorkspace, type Workspace } from './simd/Workspace';

export function toMlMatrix({ rows, columns, data }: Matrix): MlMatrix {
  return MlMatrix.from1DArray(rows, columns, data);
}

export function fromMlMatrix(matrix: MlMatrix): Matrix {
  return {
    rows: matrix.rows,
    columns: matrix.columns,
    data: Float64Array.from(matrix.to1DArray()),
  };
}

export interface Eigensystem {
  /** Largest first. */
  values: Float64Array;
  /** Unit eigenvectors, one per row. */
  vectors: Matrix;
}

export interface EigenOptions {
  /** How many vectors to compute; by default all. */
  count?: number;
  onProgress?: OnProgress;
}

const SMALL = 4;
/** Vectors are built this many at a time, so that they stay in the cache. */
const STRIP = 8;
const BATCH = 16 * STRIP;
/** The rows of partial sums that a step of the reduction may need. */
const SUMS = 8;

function smallEigen(a: Matrix, count: number): Eigensystem {
  const system = new EigenvalueDecomposition(toMlMatrix(a), { assumeSymmetric: true });
  const largestFirst = Array.from({ length: count }, (_, i) => a.rows - 1 - i);
  return {
    values: Float64Array.from(system.realEigenvalues).reverse(),
    vectors: selectRows(transpose(fromMlMatrix(system.eigenvectorMatrix)), largestFirst),
  };
}

/** The diagonal and its neighbour. `a` has a spare row of zeros, and is left with the reflectors. */
function tridiagonalise(space: Workspace, a: Block, onProgress: OnProgress): Float64Array[] {
  const n = a.columns;
  const [diagonal, beside] = [new Float64Array(n), new Float64Array(n)];
  let [pending, next] = [space.zeros(SUMS, n), space.zeros(SUMS, n)];
  for (let k = n - 1; k >= 0; k--) {
    if (k % 32 === 31) onProgress(1 - (k / n) ** 3);
    const entry = space.kernels.tridiagonalise(part(a, k, 0).at, a.rowStep, k, pending.at, next.at);
    if (k > 0) beside[k - 1] = entry;
    diagonal[k] = space.doubles[part(a, k, k).at / 8];
    [pending, next] = [next, pending];
  }
  return [diagonal, beside];
}

/** All eigenvalues of a symmetric matrix, and the vectors of the `count` largest (default all). */
export function symmetricEigen(a: Matrix, options: EigenOptions = {}): Eigensystem {
  const n = a.rows;
  const count = Math.min(options.count ?? n, n);
  let largest = 0;
  for (let i = 0; i < a.data.length; i++) largest = Math.max(largest, Math.abs(a.data[i]));
  if (!Number.isFinite(largest)) throw new RangeError('Expected a matrix of finite numbers');
  if (n > 0 && n <= SMALL) return smallEigen(a, count);

  return withWorkspace((space) => {
    // Scaling by a power of two is exact, and keeps squares clear of overflow and underflow.
    const unit = largest > 0 ? 2 ** Math.round(Math.log2(largest)) : 1;
    space.expect(2 * n * n * (n + 4 * count));
    const block = space.zeros(n + 1, n);
    const entries = space.view(block);
    for (let i = 0; i < n; i++) {
      for (let at = i * n; at <= i * n + i; at++) entries[at] = a.data[at] / unit;
    }
    const reducing = n / (n + 4 * count);
    const [values, beside] = tridiagonalise(space, block, (share) =>
      options.onProgress?.(reducing * share),
    );
    const sweeps = diagonalise(space, values, beside);
    const order = Array.from(values.keys()).sort((i, j) => values[j] - values[i]);

    const vectors = zeros(count, n);
    const strips = space.reserve(n, Math.min(BATCH, STRIP * Math.ceil(count / STRIP)));
    const columns = space.view(strips);
    const place = (row: number, j: number): number =>
      (Math.floor(j / STRIP) * n + row) * STRIP + (j % STRIP);
    for (let done = 0; done < count; done += BATCH) {
      options.onProgress?.(reducing + ((1 - reducing) * done) / count);
      const chosen = order.slice(done, Math.min(done + BATCH, count));
      columns.fill(0);
      chosen.forEach((row, j) => (columns[place(row, j)] = 1));
      space.kernels.buildVectors(
        strips.at,
        Math.ceil(chosen.length / STRIP),
        block.at,
        n,
        sweeps.at,
        sweeps.rows,
      );
      for (let j = 0; j < chosen.length; j++) {
        for (let i = 0, at = place(0, j); i < n; i++, at += STRIP)
          vectors.data[(done + j) * n + i] = columns[at];
      }
    }
    return { values: Float64Array.from(order, (i) => values[i] * unit), vectors };
  });
}
