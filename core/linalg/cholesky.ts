import type { OnProgress } from '../common/progress';
import { type Matrix, rowOf, transpose, zeros } from './matrix';
import { type Block, flipped, part } from './simd/Block';
import { withWorkspace, type Workspace } from './simd/Workspace';

export interface CholeskyOptions {
  onProgress?: OnProgress;
}

const SMALL = 32;
const PANEL = 256;
/** The factor is transposed in squares of this side, which stay in the cache. */
const TILE = 32;
/** With so few right-hand sides, copying the factor to the kernels costs more than solving. */
const NARROW = 3;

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

/** As `cholesky`, for the matrix whose upper triangle `build` writes into the kernels' memory. */
export function choleskyOf(
  size: number,
  build: (space: Workspace, block: Block) => void,
  { onProgress }: CholeskyOptions = {},
): Matrix | null {
  return withWorkspace((space) => {
    space.expect(size ** 3 / 3);
    const block = space.reserve(size, size);
    build(space, block);
    return factorUpper(space, block, onProgress) ? transposeUpper(space.view(block), size) : null;
  });
}

/** Lower-triangular G with GGᵀ equal to the symmetric A, or `null` unless A is positive definite. */
export function cholesky(a: Matrix, options: CholeskyOptions = {}): Matrix | null {
  return choleskyOf(a.rows, (space, block) => space.view(block).set(a.data), options);
}

/** Overwrites b with the x of Gx = b. Two sums hide the wait for each addition. */
function substituteForwards({ data: g, rows: n }: Matrix, x: Float64Array): void {
  for (let i = 0, row = 0; i < n; i++, row += n) {
    let even = i % 2 === 1 ? g[row + i - 1] * x[i - 1] : 0;
    let odd = 0;
    for (let k = 1; k < i; k += 2) {
      even += g[row + k - 1] * x[k - 1];
      odd += g[row + k] * x[k];
    }
    x[i] = (x[i] - (even + odd)) / g[row + i];
  }
}

/** Overwrites b with the x of Gᵀx = b, two rows of G to each pass over x. */
function substituteBackwards({ data: g, rows: n }: Matrix, x: Float64Array): void {
  for (let i = n - 1; i >= 0; i -= 2) {
    const row = i * n;
    const last = (x[i] /= g[row + i]);
    if (i === 0) break;
    const above = row - n;
    const before = (x[i - 1] = (x[i - 1] - last * g[row + i - 1]) / g[above + i - 1]);
    for (let k = 0; k < i - 1; k++) x[k] -= last * g[row + k] + before * g[above + k];
  }
}

function solveNarrow(g: Matrix, b: Matrix, transposed: boolean): Matrix {
  const x = transpose(b);
  const substitute = transposed ? substituteBackwards : substituteForwards;
  for (let c = 0; c < x.rows; c++) substitute(g, rowOf(x, c));
  return transpose(x);
}

/** X with GX = B, or GᵀX = B when `transposed`, for lower-triangular G. */
export function solveLower(g: Matrix, b: Matrix, options: { transposed?: boolean } = {}): Matrix {
  const { rows: n, columns: width } = b;
  if (g.rows !== n) throw new RangeError(`Expected ${g.rows} rows to solve for, got ${n}`);
  if (width <= NARROW || n === 0) return solveNarrow(g, b, options.transposed ?? false);
  return withWorkspace((space) => {
    const [factor, x] = [space.copyIn(g), space.copyIn(b)];
    if (options.transposed) {
      // Read from its last row and column, an upper triangle is a lower one.
      const backwards = {
        ...factor,
        at: part(factor, n - 1, n - 1).at,
        rowStep: -8,
        columnStep: -8 * n,
      };
      space.solveTriangle(backwards, { ...x, at: part(x, n - 1, 0).at, rowStep: -x.rowStep });
    } else space.solveTriangle(factor, x);
    return space.copyOut(x);
  });
}

/** X with GGᵀX = B. */
export function solveCholesky(g: Matrix, b: Matrix): Matrix {
  return solveLower(g, solveLower(g, b), { transposed: true });
}
