import { InputError } from '../../common/InputError';
import { listed } from '../../common/words';
import { cholesky, solveCholesky } from '../../linalg/cholesky';
import {
  addScaled,
  type Matrix,
  rowOf,
  rowRange,
  selectRows,
  transpose,
} from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { asShape } from '../../shape/configuration';
import type { Superimposition } from '../../shape/Superimposition';
import { meanWeights, pairTally, type PairTest, withUsualP } from '../../stats/groupPairs';
import { anova, requireVariation, sumOfSquares } from '../../stats/model/anova';
import { buildDesign } from '../../stats/model/buildDesign';
import { cautions } from '../../stats/model/cautions';
import {
  type Covariate,
  type Factor,
  namedCovariate,
  resolveFactor,
} from '../../stats/model/resolveVariable';
import { pca } from '../../stats/pca';
import { type PermutationOptions, stage } from '../../stats/permutation/permutations';
import { permutedContrasts } from '../../stats/permutation/permutedContrasts';
import { distanceBetween } from '../../study/polyline';
import { isClear, withP } from '../presentation/wording';
import { compareDisparities, type Disparities } from './compareDisparities';

export interface CompareGroupsOptions extends PermutationOptions {
  /** Means are compared at the mean of these, written as in a formula: `log(size)`. */
  covariates?: readonly string[];
}

export interface GroupComparison extends Disparities {
  groups: Factor;
  covariates: string[];
  /** Each group's mean shape, a row per point. */
  means: Matrix[];
  /** The same on the principal components, a row per group. */
  meanScores: Matrix;
  distances: PairTest[];
  warnings: string[];
}

/** Weights that give least-squares means: each group's mean, moved along the pooled slopes. */
function adjustedWeights(groups: Factor, covariates: Matrix, names: string[]): Matrix {
  const plain = meanWeights(groups.members, groups.codes.length);
  if (covariates.rows === 0) return plain;
  const means = multiply(plain, covariates, { transposeB: true });
  const within = addScaled(transpose(covariates), selectRows(means, groups.codes), -1);
  const factor = cholesky(multiply(within, within, { transposeA: true }));
  if (!factor || names.some((_, i) => factor.data[i * names.length + i] < 1e-7)) {
    throw new InputError(
      `The groups of “${groups.label}” are confounded with ${listed(names)}, which does not vary ` +
        'within them. Compare them without that adjustment.',
    );
  }
  return addScaled(plain, multiply(means, solveCholesky(factor, transpose(within))), -1);
}

const distancesOf =
  (means: Matrix) =>
  (a: number, b: number): number =>
    distanceBetween(rowOf(means, a), rowOf(means, b));

/** Adjusted means assume one slope for all groups. Says so where that fails, or cannot be tested. */
function slopeWarnings(
  groups: Factor,
  covariates: Covariate[],
  scores: Matrix,
  options: PermutationOptions,
): string[] {
  const additive = [...covariates, groups].map((each) => [each]);
  return covariates.flatMap((covariate, i) => {
    const { label } = covariate;
    try {
      const design = buildDesign([...additive, [covariate, groups]], scores.rows);
      const test = anova(design, scores, stage(options, i, covariates.length))[additive.length];
      if (!isClear(test.p)) return [];
      return (
        `The groups’ slopes on ${label} differ${withP(test)}, but the means are adjusted along one ` +
        `common slope. They hold only at the average ${label}: compare the slopes in a regression.`
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return `The means are adjusted along one slope on ${label}. There are too few specimens to test whether the groups share it.`;
    }
  });
}

/**
 * Distances between group means, tested by permuting the residuals from the covariates alone, and
 * each group's disparity, tested by permuting the residuals from the group means.
 */
export function compareGroups(
  fit: Superimposition,
  by: readonly string[],
  options: CompareGroupsOptions = {},
): GroupComparison {
  const groups = resolveFactor(fit.specimens, by);
  const [distances, usualDistances] = [pairTally(groups, options), pairTally(groups, options)];
  const covariates = (options.covariates ?? []).map((text) => namedCovariate(fit, text));
  const names = covariates.map(({ label }) => label);
  const n = fit.specimens.length;
  const { basis } = buildDesign(
    [...covariates, groups].map((each) => [each]),
    n,
  );
  const covariateBasis = rowRange(basis, 0, covariates.length);
  const weights = adjustedWeights(groups, covariateBasis, names);
  const { scores } = pca(fit.aligned);
  requireVariation(sumOfSquares(scores));

  permutedContrasts(
    { weights, data: scores, reduced: covariateBasis },
    ({ corrected, usual }, number) => {
      distances.record(number, distancesOf(corrected));
      if (covariates.length > 0) usualDistances.record(number, distancesOf(usual));
    },
    stage(options, 0, 3),
  );

  const disparity = compareDisparities(groups, basis, scores, stage(options, 1, 3));
  const slopes = slopeWarnings(groups, covariates, scores, stage(options, 2, 3));

  const means = multiply(weights, fit.aligned);
  const small = groups.levels.filter((_, i) => groups.members[i].length < 5);
  return {
    groups,
    covariates: names,
    means: groups.levels.map((_, i) => asShape(rowOf(means, i).slice(), fit.dimensions)),
    meanScores: multiply(weights, scores),
    distances:
      covariates.length > 0
        ? withUsualP(distances.tests(), usualDistances.tests())
        : distances.tests(),
    ...disparity,
    warnings: [
      ...cautions(fit, [groups, ...covariates]),
      ...slopes,
      ...(small.length > 0
        ? [
            `Disparity is underestimated, and its p is too small, in groups of fewer than 5 specimens: ${listed(small)}.`,
          ]
        : []),
    ],
  };
}
