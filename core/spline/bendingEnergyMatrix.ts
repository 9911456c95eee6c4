import { solveCholesky } from '../linalg/cholesky';
import { identity, type Matrix, scaled, transpose } from '../linalg/matrix';
import { multiply } from '../linalg/multiply';
import { solveLower } from '../linalg/solveLower';
import { refuseCoincident } from './closePairs';
import { radialBasis } from './radialBasis';
import { affineSpan, fromNullSpace } from './solvers/affineSpan';
import { checkConditioning, singularSystem } from './solvers/conditioning';
import { checkDecomposable } from './solvers/limits';
import { projectKernel } from './solvers/projectKernel';
import { sourceFrame } from './sourceFrame';
import type { SplineOptions } from './Spline';

/** B = Z(ZᵀKZ)⁻¹Zᵀ, so that the bending energy of a target Y is tr(YᵀBY). */
export function bendingEnergyMatrix(
  source: Matrix,
  options: Pick<SplineOptions, 'labels'> = {},
): Matrix {
  const labelOf = (row: number): string => options.labels?.[row] ?? String(row + 1);
  const { points, unit } = sourceFrame(source, labelOf);
  const basis = radialBasis({ name: 'thin-plate' }, source.columns, unit);
  const problem = { points, basis, lambda: 0, labelOf };
  checkDecomposable(points.rows, 'Use fewer points.');
  refuseCoincident(points, labelOf, '');
  const span = affineSpan(points, labelOf);
  const { factored, magnitude } = projectKernel(points, span, basis.value);
  const lower = factored((factor) => factor.lower());
  if (!lower) throw singularSystem(problem);
  const size = lower.rows;
  checkConditioning(problem, { size, magnitude, solve: (b) => solveCholesky(lower, b) });
  const root = fromNullSpace(span, transpose(solveLower(lower, identity(size))));
  return scaled(multiply(root, root, { transposeB: true }), 1 / basis.gain);
}
