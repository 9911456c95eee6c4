import { InputError } from '../../common/InputError';
import {
  addScaled,
  dot,
  type Matrix,
  rowOf,
  rowRange,
  stackRows,
  transpose,
} from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { pivotedSolver } from '../../linalg/pivotedSolver';
import { radialMatrix } from '../../linalg/radialMatrix';
import { solveLower } from '../../linalg/solveLower';
import { projectOntoQr } from '../../linalg/streamingQr';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { affineTerms } from './affineSpan';
import { singularSystem } from './conditioning';
import { factorBands } from './factorBands';
import type { Problem, Solver } from './Solver';

const WARNING = 'This is the method as printed, kept for comparison. Do not rely on its results.';

function givenLambda({ lambda }: Problem): number {
  if (lambda !== 'auto') return lambda;
  throw new InputError('The published methods have no cross-validation. Give λ as a number.');
}

function solverFor(problem: Problem, a: Matrix): (b: Matrix) => Matrix {
  const solve = pivotedSolver(a);
  if (!solve) throw singularSystem(problem);
  return solve;
}

/** Donato and Belongie's Method 2 as printed: with no side condition, its energy can be negative. */
export function publishedBasisSubset(problem: Problem, centres: Matrix): Solver {
  const lambda = givenLambda(problem);
  const [m, size] = [centres.rows, centres.rows + centres.columns + 1];
  if (size > problem.points.rows) {
    const most = problem.points.rows - centres.columns - 1;
    throw new InputError(
      `As printed, this method has more unknowns than points. Use a subset of at most ${most}.`,
    );
  }
  const { value } = problem.basis;
  const a = radialMatrix(centres, centres, value);
  const qr = factorBands(problem, size, (band) =>
    stackRows(radialMatrix(centres, band, value), transpose(affineTerms(band))),
  );
  let solve = (b: Matrix): Matrix => solveLower(qr.lower, b, { transposed: true });
  if (lambda > 0) {
    // A is indefinite without the side condition, so only the normal equations can take it.
    const normal = multiply(qr.lower, qr.lower, { transposeB: true });
    a.data.forEach(
      (entry, at) => (normal.data[Math.floor(at / m) * size + (at % m)] += lambda * entry),
    );
    const solveNormal = solverFor(problem, normal);
    solve = (b) => solveNormal(multiply(qr.lower, b));
  }
  return {
    solve(target) {
      const x = solve(projectOntoQr(qr, target).projected);
      if (!x.data.every(Number.isFinite)) throw singularSystem(problem);
      const weights = rowRange(x, 0, m);
      const energy = dot(weights.data, multiply(a, weights).data);
      return { centres, weights, affine: rowRange(x, m), energy, lambda, warnings: [WARNING] };
    },
  };
}

/**
 * Their Method 3 as printed, which completes K itself and can blow up. K is indefinite, so the
 * eigenvectors V = QW come from K̃ = QR and RA⁻¹Rᵀ = WΣWᵀ, not from a square root.
 */
export function publishedNystrom(problem: Problem, centres: Matrix): Solver {
  const lambda = givenLambda(problem);
  const { value } = problem.basis;
  const qr = factorBands(problem, centres.rows, (band) => radialMatrix(centres, band, value));
  const completion = solverFor(problem, radialMatrix(centres, centres, value))(qr.lower);
  const product = multiply(qr.lower, completion, { transposeA: true });
  const twice = symmetricEigen(addScaled(product, transpose(product), 1));
  const [sigma, w] = [twice.values.map((entry) => entry / 2), twice.vectors];
  const scoresOf = (b: Matrix): Matrix => multiply(w, projectOntoQr(qr, b).projected);
  const divided = (b: Matrix): Matrix => ({
    ...b,
    data: b.data.map((entry, at) => entry / (sigma[Math.floor(at / b.columns)] + lambda)),
  });
  const p = scoresOf(affineTerms(problem.points));
  const solveAffine = solverFor(problem, multiply(p, divided(p), { transposeA: true }));
  return {
    solve(target) {
      const v = scoresOf(target);
      const affine = solveAffine(multiply(p, divided(v), { transposeA: true }));
      const z = divided(addScaled(v, multiply(p, affine), -1));
      const energy = sigma.reduce(
        (sum, entry, j) => sum + entry * dot(rowOf(z, j), rowOf(z, j)),
        0,
      );
      const weights = multiply(completion, multiply(w, z, { transposeA: true }));
      return { centres, weights, affine, energy, lambda, warnings: [WARNING] };
    },
  };
}
