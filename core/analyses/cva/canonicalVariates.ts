import { InputError } from '../../common/InputError';
import { counted, listed } from '../../common/words';
import { cholesky } from '../../linalg/cholesky';
import {
  addScaled,
  columnOf,
  dot,
  type Matrix,
  rowOf,
  rowRange,
  scaled,
  selectRows,
  transpose,
} from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { solveLower } from '../../linalg/solveLower';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import type { Superimposition } from '../../shape/Superimposition';
import { meanWeights, requireFewGroups } from '../../stats/groupPairs';
import { requireVariation, sumOfSquares } from '../../stats/model/anova';
import { cautions } from '../../stats/model/cautions';
import { type Factor, resolveFactor } from '../../stats/model/resolveVariable';
import { pca, standardiseAxis } from '../../stats/pca';
import { regressedAxis, type ShapeAxis } from '../../stats/shapeAxis';

/** With fewer degrees of freedom for each component, chance differences look like real ones. */
const DF_PER_COMPONENT = 3;

export interface CanonicalVariatesOptions {
  /** How many principal components to keep; by default what the sample size supports. */
  components?: number | null;
}

export interface CanonicalVariates {
  groups: Factor;
  components: number;
  /** The share of the shape variance that those components hold. */
  keptShare: number;
  /** For each variate, the ratio of the sums of squares between and within groups. */
  eigenvalues: Float64Array;
  shares: Float64Array;
  /** A row per specimen, with unit variance within groups. */
  scores: Matrix;
  axes: ShapeAxis[];
  /** The group that each specimen is assigned to when it is left out, with equal priors. */
  assigned: number[];
  /** Counts: a row per true group, a column per assigned group. */
  confusion: number[][];
  accuracy: number;
  warnings: string[];
}

/**
 * The nearest group mean by Mahalanobis distance, with the specimen taken out of its group's mean
 * and of the pooled covariance. The data have an identity matrix as their within-group scatter, so
 * that is a rank-one change to it.
 */
function leaveOneOut(data: Matrix, means: Matrix, { codes, members }: Factor): number[] {
  const centres = members.map((_, g) => rowOf(means, g));
  return codes.map((own, i) => {
    const row = rowOf(data, i);
    const residual = row.map((x, j) => x - centres[own][j]);
    const inflation = members[own].length / (members[own].length - 1);
    const remaining = Math.max(1 - inflation * dot(residual, residual), 1e-12);
    const distances = centres.map((centre, g) => {
      let squared = 0;
      let along = 0;
      for (let j = 0; j < row.length; j++) {
        squared += (row[j] - centre[j]) ** 2;
        along += (row[j] - centre[j]) * residual[j];
      }
      squared += (inflation * along ** 2) / remaining;
      return g === own ? inflation ** 2 * squared : squared;
    });
    return distances.indexOf(Math.min(...distances));
  });
}

function checkedGroups(fit: Superimposition, by: readonly string[]): Factor {
  const groups = resolveFactor(fit.specimens, by);
  requireFewGroups(groups);
  const alone = groups.levels.filter((_, i) => groups.members[i].length < 2);
  if (alone.length === 0) return groups;
  throw new InputError(
    `Canonical variates need at least 2 specimens in every group, and there is only one in ` +
      `${listed(alone)}. Exclude those specimens, or choose broader groups.`,
  );
}

/** Canonical variates of the leading principal components, with leave-one-out classification. */
export function canonicalVariates(
  fit: Superimposition,
  by: readonly string[],
  options: CanonicalVariatesOptions = {},
): CanonicalVariates {
  const groups = checkedGroups(fit, by);
  const { codes, members } = groups;
  const [n, df] = [codes.length, codes.length - members.length];
  const principal = pca(fit.aligned);
  requireVariation(sumOfSquares(principal.scores));
  const supported = Math.max(1, Math.floor(df / DF_PER_COMPONENT));
  const components = Math.min(options.components ?? supported, principal.variances.length);
  if (components >= df) {
    throw new InputError(
      `There are too few specimens for ${counted(components, 'component')}: ${n} in ` +
        `${members.length} groups allow at most ${df - 1}. Keep fewer components.`,
    );
  }
  const kept = transpose(rowRange(transpose(principal.scores), 0, components));
  const weights = meanWeights(members, n);
  const within = addScaled(kept, selectRows(multiply(weights, kept), codes), -1);
  const factor = cholesky(multiply(within, within, { transposeA: true }));
  const isFlat = (variance: number, i: number): boolean =>
    i < components && (factor?.data[i * components + i] ?? 0) ** 2 < 1e-12 * n * variance;
  if (!factor || principal.variances.some(isFlat)) {
    throw new InputError(
      'The specimens within the groups do not vary in every component. Check for duplicated ' +
        'specimens, or keep fewer components.',
    );
  }
  const sphered = transpose(solveLower(factor, transpose(kept)));
  const means = multiply(weights, sphered);
  const between = selectRows(means, codes);
  const count = Math.min(members.length - 1, components);
  const scatter = multiply(between, between, { transposeA: true });
  const { values, vectors } = symmetricEigen(scatter, { count });
  for (let i = 0; i < count; i++) standardiseAxis(rowOf(vectors, i));
  const scores = scaled(multiply(sphered, vectors, { transposeB: true }), Math.sqrt(df));
  const eigenvalues = values.slice(0, count).map((value) => Math.max(value, 0));
  const total = eigenvalues.reduce((a, b) => a + b, 0) || 1;

  const assigned = leaveOneOut(sphered, means, groups);
  const overfitted =
    `With ${components} components for ${n} specimens, groups look more separate in the plot than ` +
    'they are. Trust the leave-one-out table.';
  return {
    groups,
    components,
    keptShare: principal.shares.subarray(0, components).reduce((a, b) => a + b, 0),
    eigenvalues,
    shares: eigenvalues.map((value) => value / total),
    scores,
    axes: Array.from(eigenvalues, (_, i) => regressedAxis(fit, columnOf(scores, i))),
    assigned,
    confusion: members.map((rows) =>
      members.map((_, g) => rows.filter((i) => assigned[i] === g).length),
    ),
    accuracy: assigned.filter((g, i) => g === codes[i]).length / n,
    warnings: [...cautions(fit, [groups]), ...(components > supported ? [overfitted] : [])],
  };
}
