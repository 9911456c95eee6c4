import type { OnProgress } from '../../common/progress';
import type { Matrix } from '../../linalg/matrix';
import type { Eigensystem } from '../../linalg/symmetricEigen';
import type { RadialBasis } from '../radialBasis';

/** A source, centred and scaled, and everything else that a solver needs. */
export interface Problem {
  points: Matrix;
  basis: RadialBasis;
  /** In the scaled units. */
  lambda: number | 'auto';
  /** Only one target will come, so the factor need not be kept. */
  oneTarget?: boolean;
  labelOf: (row: number) => string;
  onProgress?: OnProgress;
}

/** f(x) = Σ weights × U(x − centre) + (1, x) × affine, in the scaled units. */
export interface Coefficients {
  centres: Matrix;
  weights: Matrix;
  affine: Matrix;
  /** wᵀKw, summed over the target's columns. */
  energy: number;
  lambda: number;
  warnings: string[];
}

/** One method of fitting, in the scaled units. */
export interface Solver {
  solve(target: Matrix): Coefficients;
  /** The leading eigenvectors of the projected kernel; B has the reciprocal eigenvalues. */
  spectrum?(count: number): Eigensystem;
}
