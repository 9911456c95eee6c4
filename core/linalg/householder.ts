import { dot, type Matrix, rowOf, transpose, zeros } from './matrix';
import { part } from './simd/Block';
import { withWorkspace } from './simd/Workspace';

/** A = Q [R; 0], with Q kept as a product of reflections I − vvᵀ. */
export interface Householder {
  /** One v per row, of length √2, or zero where nothing needed reflecting. */
  reflectors: Matrix;
  /** Rᵀ, which is lower triangular. */
  lower: Matrix;
}

function reflect(v: Float64Array, x: Float64Array): void {
  const along = dot(v, x);
  for (let i = 0; i < v.length; i++) x[i] -= along * v[i];
}

/** QR of a tall matrix with few columns. */
export function householder(a: Matrix): Householder {
  const reflectors = transpose(a);
  const lower = zeros(a.columns, a.columns);
  for (let k = 0; k < a.columns; k++) {
    const v = rowOf(reflectors, k);
    lower.data.set(v.subarray(0, k), k * a.columns);
    v.fill(0, 0, k);
    const length = Math.sqrt(dot(v, v));
    if (length === 0) continue;
    const diagonal = v[k] > 0 ? -length : length;
    lower.data[k * a.columns + k] = diagonal;
    v[k] -= diagonal;
    const factor = 1 / Math.sqrt(length * Math.abs(v[k]));
    for (let i = k; i < v.length; i++) v[i] *= factor;
    for (let j = k + 1; j < a.columns; j++) reflect(v, rowOf(reflectors, j));
  }
  return { reflectors, lower };
}

/** Overwrites x with Qx. */
export function reflectVector({ reflectors }: Householder, x: Float64Array): void {
  for (let k = reflectors.rows - 1; k >= 0; k--) reflect(rowOf(reflectors, k), x);
}

/** QB, or QᵀB when `transposed`; in B's own memory with `overwrite`. */
export function applyHouseholder(
  { reflectors }: Householder,
  b: Matrix,
  options: { transposed?: boolean; overwrite?: boolean } = {},
): Matrix {
  return withWorkspace((space) => {
    const [block, vectors] = [space.copyIn(b), space.copyIn(reflectors)];
    const along = space.reserve(1, b.columns);
    for (let step = 0; step < reflectors.rows; step++) {
      const v = part(vectors, options.transposed ? step : reflectors.rows - 1 - step, 0);
      space.kernels.reflectColumns(block.at, b.rows, b.columns, v.at, along.at);
    }
    return space.copyOut(block, options.overwrite ? b : undefined);
  });
}
