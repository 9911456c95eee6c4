import { InputError } from '../../common/InputError';
import { once } from '../../common/once';
import { kernelText } from '../../common/splineChoices';
import { cholesky } from '../../linalg/cholesky';
import { applyHouseholder } from '../../linalg/householder';
import { leadingEigen } from '../../linalg/leadingEigen';
import {
  dot,
  type Matrix,
  rowRange,
  scaled,
  stackRows,
  transpose,
  zeros,
} from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { radialMatrix } from '../../linalg/radialMatrix';
import { radialSum } from '../../linalg/radialSum';
import { solveLower } from '../../linalg/solveLower';
import { projectOntoQr, type StreamedQr, streamingQr } from '../../linalg/streamingQr';
import { type Eigensystem, symmetricEigen } from '../../linalg/symmetricEigen';
import { refuseCoincident } from '../closePairs';
import { affineSpan, affineTerms, fromNullSpace } from './affineSpan';
import { checkConditioning, singularSystem } from './conditioning';
import { crossValidate } from './crossValidate';
import { factorBands } from './factorBands';
import { checkDecomposable } from './limits';
import { projectKernel } from './projectKernel';
import type { Problem, Solver } from './Solver';

/** With this many times more centres than warps wanted, iterating beats decomposing. */
const FEW = 24;

/**
 * Donato and Belongie's Methods 2 and 3, both corrected, which makes them one: least squares over
 * all the points, with kernels at the centres only and weights Nc that meet the side conditions.
 * [P K̃N] = QR gives the fit. With NᵀAN = GGᵀ, the Nyström completion of the projected kernel is
 * MMᵀ in the basis Q, where M = R₂₂G⁻ᵀ, and that gives the warps and cross-validation.
 */
export function subsetSolver(problem: Problem, onSubset: Problem): Solver {
  const { points, basis } = problem;
  const centres = onSubset.points;
  if (problem.lambda === 0) refuseCoincident(centres, onSubset.labelOf);
  const span = affineSpan(centres, onSubset.labelOf);
  const [size, affineCount] = [centres.rows, span.lower.rows];
  const kernel = projectKernel(centres, span, basis.value);
  const [bending, magnitude] = [kernel.bending(), kernel.magnitude];
  const qr = factorBands(problem, size, (band) => {
    const rows = applyHouseholder(span, radialMatrix(centres, band, basis.value), {
      transposed: true,
      overwrite: true,
    });
    rows.data.set(transpose(affineTerms(band)).data);
    return rows;
  });

  const penaltyRoot = once((): Matrix => {
    refuseCoincident(centres, onSubset.labelOf, 'Or use a smaller subset.');
    const root = cholesky(bending);
    if (root) return root;
    if (basis.kernel.name === 'thin-plate') throw singularSystem(onSubset);
    throw new InputError(
      `The ${kernelText(basis.kernel)} kernel has no roughness penalty on these landmarks, so an ` +
        'approximation cannot be smoothed with it. Use no smoothing, or another kernel.',
    );
  });

  const completedEigen = (count?: number): Eigensystem => {
    checkDecomposable(size, 'Use a smaller subset.');
    const r22 = rowRange(transpose(rowRange(qr.lower, affineCount)), affineCount);
    const mTransposed = solveLower(penaltyRoot(), transpose(r22));
    const completed = multiply(mTransposed, mTransposed, { transposeA: true });
    const { rows } = completed;
    const few =
      count !== undefined &&
      count <= rows / FEW &&
      leadingEigen((basis) => multiply(basis, completed), { size: rows, count, most: rows >> 1 });
    return few || symmetricEigen(completed, { count });
  };
  const wholeSystem = once(completedEigen);

  let latest: { lambda: number; smoothed: StreamedQr | null; warnings: string[] } | undefined;
  const factor = (lambda: number): NonNullable<typeof latest> => {
    let smoothed = null;
    if (lambda > 0) {
      const root = scaled(penaltyRoot(), Math.sqrt(lambda));
      smoothed = streamingQr(size, [
        scaled(qr.lower, 1),
        stackRows(zeros(affineCount, root.rows), root),
      ]);
    }
    const solve = (b: Matrix): Matrix => solveLower((smoothed ?? qr).lower, b);
    return { lambda, smoothed, warnings: checkConditioning(onSubset, { size, magnitude, solve }) };
  };

  return {
    solve(target) {
      const { projected, squares } = projectOntoQr(qr, target);
      let { lambda } = problem;
      if (lambda === 'auto') {
        const { values, vectors } = wholeSystem();
        const scores = multiply(vectors, rowRange(projected, affineCount));
        lambda = crossValidate({
          eigenvalues: values,
          scores,
          beyond: { squares, freedom: points.rows - size },
        });
      }
      if (latest?.lambda !== lambda) latest = factor(lambda);
      const { smoothed, warnings } = latest;
      const padded = stackRows(projected, zeros(size - affineCount, target.columns));
      const side = smoothed ? projectOntoQr(smoothed, padded).projected : projected;
      const x = solveLower((smoothed ?? qr).lower, side, { transposed: true });
      const c = rowRange(x, affineCount);
      const energy = Math.max(0, dot(c.data, multiply(bending, c).data));
      return {
        centres,
        weights: fromNullSpace(span, c),
        affine: rowRange(x, 0, affineCount),
        energy,
        lambda,
        warnings,
      };
    },
    spectrum(count) {
      const { values, vectors } = completedEigen(count);
      // Q[0; u] is the spline with coefficients R⁻¹[0; u], which is quicker to sum than Q to apply.
      const x = solveLower(qr.lower, stackRows(zeros(affineCount, count), transpose(vectors)), {
        transposed: true,
      });
      const weights = fromNullSpace(span, rowRange(x, affineCount));
      const affine = rowRange(x, 0, affineCount);
      return {
        values: values.slice(0, count),
        vectors: transpose(radialSum(points, centres, weights, basis.value, { affine })),
      };
    },
  };
}
