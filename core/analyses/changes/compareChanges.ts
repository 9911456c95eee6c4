import { InputError } from '../../common/InputError';
import { listed } from '../../common/words';
import { addScaled, dot, type Matrix, rowOf, rowRange } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { asShape, meanRow } from '../../shape/configuration';
import type { Superimposition } from '../../shape/Superimposition';
import {
  meanWeights,
  pairTally,
  type PairTally,
  type PairTest,
  withUsualP,
} from '../../stats/groupPairs';
import { anova, type AnovaRow } from '../../stats/model/anova';
import { buildDesign, residualsFrom } from '../../stats/model/buildDesign';
import { cautions } from '../../stats/model/cautions';
import { type Factor, resolveFactor } from '../../stats/model/resolveVariable';
import { pca } from '../../stats/pca';
import { type PermutationOptions, stage } from '../../stats/permutation/permutations';
import { permutedContrasts } from '../../stats/permutation/permutedContrasts';

export interface CompareChangesOptions extends PermutationOptions {
  /** The two values compared; by default the first and the last. */
  from?: string | null;
  to?: string | null;
}

/** The change of mean shape within one group. */
export interface GroupChange {
  from: Matrix;
  to: Matrix;
  /** The two means on the principal components. */
  scores: [Float64Array, Float64Array];
  counts: [number, number];
  length: number;
}

export interface ChangeComparison {
  across: Factor;
  within: Factor;
  from: string;
  to: string;
  /** Of `within * across`, over all the values of `across`. */
  anova: AnovaRow[];
  changes: GroupChange[];
  lengthDifferences: PairTest[];
  /** In degrees. */
  angles: PairTest[];
  warnings: string[];
}

function cellsAt(across: Factor, within: Factor, value: string): number[][] {
  const code = across.levels.indexOf(value);
  if (code < 0) {
    throw new InputError(
      `No analysed specimen has ${across.label} = ${value}. Choose from ${listed(across.levels, 12)}.`,
    );
  }
  const cells = within.members.map((rows) => rows.filter((i) => across.codes[i] === code));
  const lacking = within.levels.filter((_, i) => cells[i].length === 0);
  if (lacking.length === 0) return cells;
  throw new InputError(
    `There is an empty cell: no specimen of ${listed(lacking)} has ${across.label} = ${value}. ` +
      'Exclude those groups, or compare other values.',
  );
}

/** Collects the differences in length and the angles between the groups' changes, a row for each. */
function changeTallies(
  within: Factor,
  options: PermutationOptions,
): { lengths: PairTally; angles: PairTally; record: (number: number, vectors: Matrix) => void } {
  const [lengths, angles] = [pairTally(within, options), pairTally(within, options)];
  const record = (number: number, vectors: Matrix): void => {
    const product = (a: number, b: number): number => dot(rowOf(vectors, a), rowOf(vectors, b));
    const sizes = within.levels.map((_, a) => Math.sqrt(product(a, a)));
    lengths.record(number, (a, b) => Math.abs(sizes[a] - sizes[b]));
    angles.record(number, (a, b) => {
      const cosine = product(a, b) / (sizes[a] * sizes[b]) || 0;
      return (180 / Math.PI) * Math.acos(Math.max(-1, Math.min(1, cosine)));
    });
  };
  return { lengths, angles, record };
}

/**
 * Whether groups change in the same way, as the sexes of several species might: the length of each
 * group's change and the angles between them. Both are tested by permuting the residuals of the
 * model in which all change alike (Collyer and Adams 2007).
 */
export function compareChanges(
  fit: Superimposition,
  classifiers: { across: string; within: string },
  options: CompareChangesOptions = {},
): ChangeComparison {
  const across = resolveFactor(fit.specimens, [classifiers.across]);
  const within = resolveFactor(fit.specimens, [classifiers.within]);
  const from = options.from ?? across.levels[0];
  const to = options.to ?? across.levels[across.levels.length - 1];
  if (from === to || across.label === within.label) {
    throw new InputError('Choose two different classifiers, and two different values to compare.');
  }
  const [ours, published] = [changeTallies(within, options), changeTallies(within, options)];
  const [starts, ends] = [from, to].map((value) => cellsAt(across, within, value));
  const n = fit.specimens.length;
  const { scores } = pca(fit.aligned);

  // With one specimen in each cell, as in a growth series, nothing is left to test against.
  const cells = new Set(across.codes.map((code, i) => `${code},${within.codes[i]}`));
  const replicated = cells.size < n;
  const model = [[within], [across], ...(replicated ? [[within, across]] : [])];
  const design = buildDesign(model, n, options.onProgress);
  const rows = anova(design, scores, stage(options, 0, 2));

  const { start, df } = design.terms[1];
  const reduced = rowRange(design.basis, 0, start + df);
  const weights = addScaled(meanWeights(ends, n), meanWeights(starts, n), -1);
  const common = multiply(weights, addScaled(scores, residualsFrom(reduced, scores), -1));
  permutedContrasts(
    { weights, data: scores, reduced },
    ({ corrected, usual }, number) => {
      ours.record(number, addScaled(common, corrected, 1));
      published.record(number, addScaled(common, usual, 1));
    },
    stage(options, 1, 2),
  );
  const tests = (of: 'lengths' | 'angles'): PairTest[] =>
    withUsualP(
      ours[of].tests(() => replicated),
      published[of].tests(),
    );

  const observed = multiply(weights, scores);
  const changes = within.levels.map((_, i): GroupChange => ({
    from: asShape(meanRow(fit.aligned, starts[i]), fit.dimensions),
    to: asShape(meanRow(fit.aligned, ends[i]), fit.dimensions),
    scores: [meanRow(scores, starts[i]), meanRow(scores, ends[i])],
    counts: [starts[i].length, ends[i].length],
    length: Math.sqrt(dot(rowOf(observed, i), rowOf(observed, i))),
  }));
  const unreplicated =
    `Each ${within.label} has one specimen for each ${across.label}, so differences between their ` +
    'changes cannot be told from error. They are described, not tested.';
  return {
    across,
    within,
    from,
    to,
    anova: rows,
    changes,
    lengthDifferences: tests('lengths'),
    angles: tests('angles'),
    warnings: [
      ...cautions(fit, [across, within]),
      ...(replicated ? design.warnings : [unreplicated]),
    ],
  };
}
