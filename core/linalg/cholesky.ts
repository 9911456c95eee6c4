import type { OnProgress } from '../common/progress';
import { type Matrix, transpose, zeros } from './matrix';
import { type Block, flipped, part } from './simd/Block';
import { withWorkspace, type Workspace } from './simd/Workspace';
import { solveLower } from './solveLower';

export interface CholeskyOptions {
  onProgress?: OnProgress;
}

/** A factor that still lies in the kernels' memory, and is gone when its callback returns. */
export interface HeldFactor {
  /** X with AX = B. */
  solve(b: Matrix): Matrix;
  /** A copy to keep: the G of `cholesky`. */
  lower(): Matrix;
}

const SMALL = 32;
const PANEL = 256;
/** The factor is transposed in squares of this side, which stay in the cache. */
const TILE = 32;

/** Overwrites the upper triangle with U, where A = UᵀU. */
function factorUpper(space: Workspace, a: Block, onProgress?: OnProgress): boolean {
  if (a.rows <= SMALL) return space.kernels.factorUpper(a.at, a.rowStep, a.rows) === 1;
  const step = a.rows > PANEL ? PANEL : SMALL;
  for (let done = 0; done < a.rows; done += step) {
    onProgress?.(1 - (1 - done / a.rows) ** 3);
    const size = Math.min(step, a.rows - done);
    const [corner, beside] = [part(a, done, done, size, size), part(a, done, done + size, size)];
    if (!factorUpper(space, corner)) return false;
    space.solveTriangle(flipped(corner), beside);
    space.addProduct(part(a, done + size, done + size), flipped(beside), beside, -1, true);
  }
  return true;
}

function transposeUpper(upper: Float64Array, n: number): Matrix {
  const lower = zeros(n, n);
  const { data } = lower;
  for (let top = 0; top < n; top += TILE) {
    for (let left = 0; left <= top; left += TILE) {
      for (let i = top; i < Math.min(top + TILE, n); i++) {
        const right = Math.min(left + TILE, i + 1);
        for (let j = left; j < right; j++) data[i * n + j] = upper[j * n + i];
      }
    }
  }
  return lower;
}

/**
 * Factors the matrix whose upper triangle `build` writes into the kernels' memory, and gives what
 * `use` makes of the factor; `null` unless the matrix is positive definite.
 */
export function withCholesky<Result>(
  size: number,
  build: (space: Workspace, block: Block) => void,
  use: (factor: HeldFactor) => Result,
  { onProgress }: CholeskyOptions = {},
): Result | null {
  return withWorkspace((space) => {
    space.expect(size ** 3 / 3);
    const block = space.reserve(size, size);
    build(space, block);
    if (!factorUpper(space, block, onProgress)) return null;
    return use({
      solve(b) {
        if (b.rows !== size)
          throw new RangeError(`Expected ${size} rows to solve for, got ${b.rows}`);
        const x = space.copyIn(transpose(b));
        space.kernels.solveFactored(block.at, size, x.at, x.rows);
        return transpose(space.copyOut(x));
      },
      lower: () => transposeUpper(space.view(block), size),
    });
  });
}

/** Lower-triangular G with GGᵀ equal to the symmetric A, or `null` unless A is positive definite. */
export function cholesky(a: Matrix, options: CholeskyOptions = {}): Matrix | null {
  const copy = (space: Workspace, block: Block): void => space.view(block).set(a.data);
  return withCholesky(a.rows, copy, (factor) => factor.lower(), options);
}

/** X with GGᵀX = B. */
export function solveCholesky(g: Matrix, b: Matrix): Matrix {
  return solveLower(g, solveLower(g, b), { transposed: true });
}
