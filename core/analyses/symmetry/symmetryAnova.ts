import { InputError } from '../../common/InputError';
import type { Matrix } from '../../linalg/matrix';
import { type AnovaRow, anovaRow, requireVariation, sumOfSquares } from '../../stats/model/anova';
import { arrangementCount, type PermutationOptions } from '../../stats/permutation/permutations';
import { significance } from '../../stats/permutation/significance';
import { sideSums } from './sideSums';
import { symmetryStatistics } from './symmetryStatistics';

const TERMS = ['individual', 'side', 'individual × side', 'error'];

export interface SymmetryAnovaOptions extends PermutationOptions {
  /** In object symmetry the second half of the rows are the mirrored copies of the first. */
  kind: 'matching' | 'object';
}

/**
 * The Procrustes ANOVA of Klingenberg et al. (2002), on centred data. Individual and side are
 * measured against their interaction, and that against error, which needs replicates.
 */
export function symmetryAnova(
  data: Matrix,
  cells: number[][],
  options: SymmetryAnovaOptions,
): AnovaRow[] {
  const total = sumOfSquares(data);
  requireVariation(total);
  const individuals = cells.length / 2;
  const filled = cells.filter((rows) => rows.length > 0).length;
  const dfs = [individuals - 1, 1, filled - individuals - 1, data.rows - filled];
  if (dfs[2] < 1) {
    throw new InputError(
      'Symmetry needs at least 2 individuals with both sides. Check that the two sides of an ' +
        'individual have the same value of the classifier that names it.',
    );
  }
  const observed = sideSums(data, cells);
  const { individual, side, interaction } = observed;
  const squares = [
    individual,
    side,
    interaction,
    Math.max(total - individual - side - interaction, 0),
  ];
  const replicated = dfs[3] > 0;
  const rows = TERMS.slice(0, replicated ? 4 : 3).map((term, k) =>
    anovaRow(term, dfs[k], squares[k], total),
  );
  const count = arrangementCount(options);
  const statistics = symmetryStatistics({ data, cells, observed }, options.kind, options.seed ?? 1);
  statistics.forEach((statistic, k) => {
    const against = rows.at(k < 2 ? 2 : 3);
    if (!against || against.ss <= 1e-13 * total) return;
    rows[k].f = rows[k].ms / against.ms;
    // Without replicates, every permutation of individuals gives the same F, so there is no test.
    if (k === 0 && options.kind === 'object' && !replicated) return;
    const values = Float64Array.from({ length: count }, (_, number) => {
      options.onProgress?.((k + number / count) / 3);
      return statistic(number);
    });
    Object.assign(rows[k], significance(values));
  });
  return rows;
}
