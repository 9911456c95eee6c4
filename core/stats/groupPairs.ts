import { InputError } from '../common/InputError';
import { counted } from '../common/words';
import { type Matrix, zeros } from '../linalg/matrix';
import type { Factor } from './model/resolveVariable';
import { arrangementCount, type PermutationOptions } from './permutation/permutations';
import { holm, type Significance, significance } from './permutation/significance';

const MOST_GROUPS = 60;
/** Every permuted value of every pair is kept until its effect size is known. */
const MOST_VALUES = 20_000_000;

/** A comparison of two groups, given by their places among the levels. */
export interface PairTest extends Significance {
  first: number;
  second: number;
  value: number;
  /** The p-value after Holm's adjustment for the number of pairs. */
  adjustedP: number | null;
  /** The p-value of the published test, as RRPP makes it, where ours departs from that. */
  usualP: number | null;
}

/** Collects one statistic for every pair of groups, arrangement by arrangement. */
export interface PairTally {
  record(number: number, statistic: (first: number, second: number) => number): void;
  /** A pair is only described, not tested, where either group fails `isTestable`. */
  tests(isTestable?: (group: number) => boolean): PairTest[];
}

/** Our tests, each with the p of the same pair in the published test. */
export function withUsualP(ours: PairTest[], usual: PairTest[]): PairTest[] {
  return ours.map((test, k) => ({ ...test, usualP: test.p === null ? null : usual[k].p }));
}

/** Refuses more groups than a table of every pair could usefully show. */
export function requireFewGroups({ levels, label }: Factor): void {
  if (levels.length <= MOST_GROUPS) return;
  throw new InputError(
    `“${label}” makes ${counted(levels.length, 'group')}, and at most ${MOST_GROUPS} can be ` +
      'compared. Choose a classifier with fewer values.',
  );
}

/** An empty tally for the pairs of these groups. */
export function pairTally(groups: Factor, options: PermutationOptions): PairTally {
  requireFewGroups(groups);
  const pairs = groups.levels.flatMap((_, first) =>
    groups.levels.flatMap((_, second) => (first < second ? { first, second } : [])),
  );
  const count = arrangementCount(options);
  if (pairs.length * count > MOST_VALUES) {
    const most = counted(Math.floor(MOST_VALUES / pairs.length) - 1, 'permutation');
    throw new InputError(`${counted(pairs.length, 'pair')} of groups allow at most ${most}.`);
  }
  const values = pairs.map(() => new Float64Array(count));
  return {
    record(number, statistic) {
      pairs.forEach(({ first, second }, k) => (values[k][number] = statistic(first, second)));
    },
    tests(isTestable = () => true) {
      const results = pairs.map(({ first, second }, k) =>
        isTestable(first) && isTestable(second) ? significance(values[k]) : { z: null, p: null },
      );
      const adjusted = holm(results.map(({ p }) => p));
      return pairs.map((pair, k) => ({
        ...pair,
        value: values[k][0],
        ...results[k],
        adjustedP: adjusted[k],
        usualP: null,
      }));
    },
  };
}

/** A row per group and a column per specimen: its product with data gives the group means. */
export function meanWeights(members: readonly number[][], n: number): Matrix {
  const weights = zeros(members.length, n);
  members.forEach((rows, group) => {
    for (const row of rows) weights.data[group * n + row] = 1 / rows.length;
  });
  return weights;
}
