import type { OnProgress } from '../common/progress';
import { type Matrix, selectRows, transpose } from './matrix';
import { part } from './simd/Block';
import { withWorkspace } from './simd/Workspace';
import { solveLower } from './solveLower';

const PANEL = 48;

/** L and U in one matrix, and the row that each step swapped with its own. */
function eliminate(a: Matrix, onProgress?: OnProgress): { both: Matrix; swaps: Matrix } | null {
  const n = a.rows;
  return withWorkspace((space) => {
    const [block, swaps] = [space.copyIn(a), space.reserve(1, n)];
    const entries = space.view(block);
    for (let first = 0; first < n; first += PANEL) {
      onProgress?.(1 - (1 - first / n) ** 3);
      const size = Math.min(PANEL, n - first);
      const last = first + size;
      if (!space.kernels.factorPanel(block.at, n, first, last, swaps.at)) return null;
      // The diagonal belongs to U, so L's ones stand in for it during the solve.
      const places = Array.from({ length: size }, (_, k) => (first + k) * (n + 1));
      const pivots = places.map((place) => entries[place]);
      for (const place of places) entries[place] = 1;
      const beside = part(block, first, last, size);
      space.solveTriangle(part(block, first, first, size, size), beside);
      places.forEach((place, k) => (entries[place] = pivots[k]));
      space.addProduct(
        part(block, last, last),
        part(block, last, first, n - last, size),
        beside,
        -1,
      );
    }
    return { both: space.copyOut(block), swaps: space.copyOut(swaps) };
  });
}

/** Factors a square matrix with row pivoting, to solve AX = B; `null` when it is singular. */
export function pivotedSolver(
  a: Matrix,
  options: { onProgress?: OnProgress } = {},
): ((b: Matrix) => Matrix) | null {
  const factors = eliminate(a, options.onProgress);
  if (!factors) return null;
  const [lower, upper] = [factors.both, transpose(factors.both)];
  const order = Array.from({ length: a.rows }, (_, i) => i);
  factors.swaps.data.forEach((other, i) => {
    [order[i], order[other]] = [order[other], order[i]];
    lower.data[i * a.rows + i] = 1;
  });
  return (b) => solveLower(upper, solveLower(lower, selectRows(b, order)), { transposed: true });
}
