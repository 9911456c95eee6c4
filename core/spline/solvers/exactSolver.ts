import { once } from '../../common/once';
import { solveCholesky } from '../../linalg/cholesky';
import { applyHouseholder } from '../../linalg/householder';
import { leadingEigen } from '../../linalg/leadingEigen';
import { addScaled, dot, type Matrix, rowRange, transpose } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { pivotedSolver } from '../../linalg/pivotedSolver';
import { radialSum } from '../../linalg/radialSum';
import { solveLower } from '../../linalg/solveLower';
import { type Eigensystem, symmetricEigen } from '../../linalg/symmetricEigen';
import { refuseCoincident } from '../closePairs';
import { affineSpan, fromNullSpace, rowsFromNullSpace } from './affineSpan';
import { checkConditioning, singularSystem } from './conditioning';
import { crossValidate } from './crossValidate';
import { checkDecomposable } from './limits';
import { type ProjectedKernel, projectKernel } from './projectKernel';
import type { Coefficients, Problem, Solver } from './Solver';

interface Factored {
  lambda: number;
  solve: (b: Matrix) => Matrix;
  warnings: string[];
}

/** Factors the system for `use`. With one target, the factor lasts only until that returns. */
function withFactor(
  problem: Problem,
  kernel: ProjectedKernel,
  lambda: number,
  use: (factored: Factored) => Coefficients,
): Coefficients {
  const { oneTarget, onProgress } = problem;
  const checked = (solve: Factored['solve']): Coefficients => {
    const system = { size: kernel.coupling.columns, magnitude: kernel.magnitude, solve };
    return use({ lambda, solve, warnings: checkConditioning(problem, system) });
  };
  const definite = kernel.factored(
    (factor) => checked(oneTarget ? factor.solve : solveCholesky.bind(null, factor.lower())),
    { lambda, onProgress },
  );
  if (definite) return definite;
  // r ln r and high powers can be indefinite.
  const solve = pivotedSolver(kernel.bending(lambda), { onProgress });
  if (!solve) throw singularSystem(problem);
  return checked(solve);
}

/** The exact spline, solved in the null space of the side conditions. Each fit is O(p²). */
export function exactSolver(problem: Problem): Solver {
  const { points, basis, labelOf, onProgress } = problem;
  if (problem.lambda === 0) refuseCoincident(points, labelOf);
  const span = affineSpan(points, labelOf);
  const affineCount = span.lower.rows;
  const kernel = once(() => projectKernel(points, span, basis.value));
  let kept: Factored | undefined;

  const decompose = (count?: number): Eigensystem => {
    checkDecomposable(points.rows, 'Use the nystrom method.');
    return symmetricEigen(kernel().bending(), { count, onProgress });
  };
  const wholeSystem = once(decompose);

  /** Finds a few warps iteratively from products with K, so that K is never stored. */
  const iterate = (count: number): Eigensystem | null => {
    const [size, most] = [points.rows - affineCount, 160 + 8 * count];
    if (size < 3 * most) return null;
    const apply = (rows: Matrix): Matrix => {
      const sums = radialSum(points, points, fromNullSpace(span, transpose(rows)), basis.value);
      return transpose(rowRange(applyHouseholder(span, sums, { transposed: true }), affineCount));
    };
    return leadingEigen(apply, { size, count, most, onProgress });
  };

  const chooseLambda = (bent: Matrix): number => {
    const system = wholeSystem();
    return crossValidate({ eigenvalues: system.values, scores: multiply(system.vectors, bent) });
  };

  return {
    solve(target) {
      const rotated = applyHouseholder(span, target, { transposed: true });
      const bent = rowRange(rotated, affineCount);
      const lambda = problem.lambda === 'auto' ? chooseLambda(bent) : problem.lambda;
      const fit = (factored: Factored): Coefficients => {
        if (!problem.oneTarget) kept = factored;
        const c = factored.solve(bent);
        const flat = addScaled(
          rowRange(rotated, 0, affineCount),
          multiply(kernel().coupling, c),
          -1,
        );
        return {
          centres: points,
          weights: fromNullSpace(span, c),
          affine: solveLower(span.lower, flat, { transposed: true }),
          energy: Math.max(0, dot(c.data, bent.data) - lambda * dot(c.data, c.data)),
          lambda,
          warnings: factored.warnings,
        };
      };
      return kept?.lambda === lambda ? fit(kept) : withFactor(problem, kernel(), lambda, fit);
    },
    spectrum(count) {
      refuseCoincident(points, labelOf, '');
      const { values, vectors } = iterate(count) ?? decompose(count);
      return {
        values: values.slice(0, count),
        vectors: rowsFromNullSpace(span, vectors),
      };
    },
  };
}
