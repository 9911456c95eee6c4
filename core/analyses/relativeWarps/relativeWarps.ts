import { InputError } from '../../common/InputError';
import type { Matrix } from '../../linalg/matrix';
import type { Superimposition } from '../../shape/Superimposition';
import { type WarpScores, warpScores } from '../../shape/warpScores';
import { requireVariation, sumOfSquares } from '../../stats/model/anova';
import { pca } from '../../stats/pca';

export interface RelativeWarpsOptions {
  /** Above 0 stresses broad changes and below 0 local ones. By default 0. */
  alpha?: number;
  /** Whether the uniform variables take part, with a weight of 1. By default they do. */
  uniform?: boolean;
}

export interface RelativeWarps {
  alpha: number;
  uniform: boolean;
  partial: Pick<WarpScores, 'names' | 'scores'>;
  variances: Float64Array;
  shares: Float64Array;
  /** A row per specimen. */
  scores: Matrix;
  /** A row per relative warp: the change of the coordinates for a score of one. */
  changes: Matrix;
  warnings: string[];
}

const weighted = (matrix: Matrix, weights: Float64Array): Matrix => ({
  ...matrix,
  data: matrix.data.map((value, i) => value * weights[i % weights.length]),
});

/** The principal components of partial-warp scores weighted by λ^(−α/2) (Rohlf 1993). */
export function relativeWarps(
  fit: Superimposition,
  options: RelativeWarpsOptions = {},
): RelativeWarps {
  const { alpha = 0, uniform = true } = options;
  const { names, scores, changesOf, eigenvalues } = warpScores(fit);
  if (!uniform && eigenvalues[0] === 0) {
    throw new InputError(
      'With so few landmarks every change is uniform. Include the uniform part.',
    );
  }
  const weights = eigenvalues.map((value) => (value > 0 ? value ** (-alpha / 2) : Number(uniform)));
  const components = pca(weighted(scores, weights));
  requireVariation(sumOfSquares(components.scores));
  const unweighted = weighted(
    components.loadings,
    weights.map((weight) => weight && 1 / weight),
  );
  return {
    alpha,
    uniform,
    partial: { names, scores },
    variances: components.variances,
    shares: components.shares,
    scores: components.scores,
    changes: changesOf(unweighted),
    warnings: [],
  };
}
