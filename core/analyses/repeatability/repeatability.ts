import { InputError } from '../../common/InputError';
import { addScaled, dot, fromRows, type Matrix, rowOf, selectRows } from '../../linalg/matrix';
import { asShape, centred, meanRow } from '../../shape/configuration';
import { sizeWarnings } from '../../shape/size/sizeRegression';
import type { Superimposition } from '../../shape/Superimposition';
import { type AnovaRow, anovaRow, requireVariation, sumOfSquares } from '../../stats/model/anova';
import { cautions } from '../../stats/model/cautions';
import { type Factor, resolveFactor } from '../../stats/model/resolveVariable';
import { pca } from '../../stats/pca';
import {
  arrangementCount,
  forEachArrangement,
  inverseOf,
  type PermutationOptions,
} from '../../stats/permutation/permutations';
import { sumRows } from '../../stats/permutation/permutedProducts';
import { significance } from '../../stats/permutation/significance';

export interface Repeatability {
  individuals: Factor;
  /** Among individuals, then between replicates. */
  anova: AnovaRow[];
  /** The intraclass correlation: the share of variance that lies among individuals. */
  shape: number;
  /** The same for centroid size, where sizes vary and can be compared. */
  size: number | null;
  /** For each point, the standard deviation of its place between replicates. */
  pointErrors: number[];
  /** For each specimen, its distance from the mean of its replicates. */
  errors: number[];
  /** The replicate that lies farthest from its individual's mean. */
  worst: { row: number; mean: Matrix; shape: Matrix };
  warnings: string[];
}

/** The among-group sum of squares of centred data, with its rows permuted by `order`. */
function among(data: Matrix, members: number[][], order?: Int32Array): number {
  const sum = new Float64Array(data.columns);
  return members.reduce((total, rows) => {
    sumRows(sum, data, rows, order);
    return total + dot(sum, sum) / rows.length;
  }, 0);
}

/** With the effective number of replicates of Lessells and Boag (1987), for unequal groups. */
function intraclassCorrelation(data: Matrix, members: number[][]): number {
  const [n, groups] = [data.rows, members.length];
  const between = among(data, members);
  const within = Math.max(sumOfSquares(data) - between, 0) / (n - groups);
  const replicates =
    (n - members.reduce((sum, { length }) => sum + length ** 2, 0) / n) / (groups - 1);
  const component = Math.max((between / (groups - 1) - within) / replicates, 0);
  return component / (component + within);
}

/** Digitising repeatability; replicates share these classifiers. */
export function repeatability(
  fit: Superimposition,
  by: readonly string[],
  options: PermutationOptions = {},
): Repeatability {
  const individuals = resolveFactor(fit.specimens, by);
  const { members, codes, label } = individuals;
  const [n, d] = [codes.length, fit.dimensions];
  if (members.length === n) {
    throw new InputError(
      `No two specimens have the same ${label}, so there are no replicates. Digitise some ` +
        'specimens twice, and give both the same value.',
    );
  }
  const { scores } = pca(fit.aligned);
  const total = sumOfSquares(scores);
  requireVariation(total);
  const chance = new Float64Array(arrangementCount(options));
  forEachArrangement(
    n,
    // The same permutations as a model uses, so an ANOVA of this classifier gives the same Z and p.
    (order, number) => (chance[number] = among(scores, members, inverseOf(order))),
    options,
  );

  const means = fromRows(members.map((rows) => meanRow(fit.aligned, rows)));
  const residuals = addScaled(fit.aligned, selectRows(means, codes), -1);
  const error = anovaRow('error', n - members.length, sumOfSquares(residuals), total);
  const first = anovaRow(label, members.length - 1, chance[0], total);
  const squares = fit.points.map(() => 0);
  residuals.data.forEach((value, i) => (squares[Math.floor(i / d) % squares.length] += value ** 2));
  const errors = codes.map((_, i) => Math.sqrt(dot(rowOf(residuals, i), rowOf(residuals, i))));
  const row = errors.reduce((best, value, i) => (value > errors[best] ? i : best), 0);
  const sizes = centred(asShape(fit.centroidSizes, 1));
  const sizesVary = sumOfSquares(sizes) > 1e-22 * dot(fit.centroidSizes, fit.centroidSizes);
  const hasSizes = sizesVary && !fit.sizeProblem;
  const f = error.ss > 1e-14 * total ? first.ms / error.ms : null;
  // Z changes with the statistic, so it is computed from F ratios, as in every other model.
  const ratios = chance.map((ss) => ss / Math.max(total - ss, 1e-15 * total));
  return {
    individuals,
    anova: [{ ...first, f, ...significance(ratios) }, error],
    shape: intraclassCorrelation(scores, members),
    size: hasSizes ? intraclassCorrelation(sizes, members) : null,
    pointErrors: squares.map((sum) => Math.sqrt(sum / error.df)),
    errors,
    worst: {
      row,
      mean: asShape(rowOf(means, codes[row]).slice(), d),
      shape: asShape(rowOf(fit.aligned, row).slice(), d),
    },
    warnings: [...cautions(fit, [individuals]), ...(hasSizes ? sizeWarnings(fit) : [])],
  };
}
