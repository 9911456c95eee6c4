import { type Matrix, rowOf, transpose } from './matrix';
import { part } from './simd/Block';
import { withWorkspace } from './simd/Workspace';

/** With so few right-hand sides, copying the factor to the kernels costs more than solving. */
const NARROW = 3;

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
