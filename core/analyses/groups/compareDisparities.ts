import { dot, type Matrix, rowOf } from '../../linalg/matrix';
import { pairTally, type PairTest, withUsualP } from '../../stats/groupPairs';
import { residualsFrom } from '../../stats/model/buildDesign';
import type { Factor } from '../../stats/model/resolveVariable';
import {
  forEachArrangement,
  type PermutationOptions,
  stage,
} from '../../stats/permutation/permutations';

export interface Disparities {
  /** Procrustes variance: each group's mean squared distance from its own fitted shape. */
  disparities: number[];
  disparityDifferences: PairTest[];
}

/** The share of each specimen's own variance that the fit leaves in its residual: 1 − leverage. */
function sharesLeft({ data, columns: n }: Matrix): Float64Array {
  const shares = new Float64Array(n).fill(1 - 1 / n);
  data.forEach((value, i) => (shares[i % n] -= value * value));
  return shares;
}

const meanOver = (rows: number[], valueOf: (row: number) => number): number =>
  rows.reduce((sum, row) => sum + valueOf(row), 0) / rows.length;

/** The published test, which permutes the squared residuals as they are. */
function usualTests(groups: Factor, squares: number[], options: PermutationOptions): PairTest[] {
  const tally = pairTally(groups, options);
  const record = (order: Int32Array, number: number): void => {
    const means = groups.members.map((rows) => meanOver(rows, (row) => squares[order[row]]));
    tally.record(number, (a, b) => Math.abs(means[a] - means[b]));
  };
  forEachArrangement(squares.length, record, stage(options, 1, 2));
  return tally.tests();
}

/**
 * Each group's disparity about a model, given by its design's basis, and the tests of every pair. A
 * small group's mean lies close to its own specimens, which lowers its disparity, so squared
 * distances are corrected for that bias before permuting. A group of one has no test.
 */
export function compareDisparities(
  groups: Factor,
  basis: Matrix,
  scores: Matrix,
  options: PermutationOptions,
): Disparities {
  const residuals = residualsFrom(basis, scores);
  const squares = groups.codes.map((_, i) => dot(rowOf(residuals, i), rowOf(residuals, i)));
  const shares = sharesLeft(basis);
  const free = [...squares.keys()].filter((i) => shares[i] > 1e-9);
  const unbiased = free.map((i) => squares[i] / shares[i]);
  const places = groups.members.map((): number[] => []);
  free.forEach((row, place) => places[groups.codes[row]].push(place));

  const tally = pairTally(groups, options);
  const record = (order: Int32Array, number: number): void => {
    const means = places.map((some) => meanOver(some, (place) => unbiased[order[place]]));
    tally.record(number, (a, b) => Math.abs(means[a] - means[b]));
  };
  forEachArrangement(free.length, record, stage(options, 0, 2));
  const isUsual = shares.every((share) => Math.abs(share - shares[0]) < 1e-9);

  const disparities = groups.members.map((rows) => meanOver(rows, (row) => squares[row]));
  const tests = tally
    .tests((group) => places[group].length > 0)
    .map((test) => ({
      ...test,
      value: Math.abs(disparities[test.first] - disparities[test.second]),
    }));
  const disparityDifferences = isUsual
    ? tests
    : withUsualP(tests, usualTests(groups, squares, options));
  return { disparities, disparityDifferences };
}
