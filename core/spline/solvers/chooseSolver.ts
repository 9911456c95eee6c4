import { InputError } from '../../common/InputError';
import { EXACT_UP_TO } from '../../common/splineChoices';
import { counted } from '../../common/words';
import { selectRows } from '../../linalg/matrix';
import type { Spline, SplineOptions } from '../Spline';
import { affineSpan, isFlat } from './affineSpan';
import { exactSolver } from './exactSolver';
import { farthestPoints } from './farthestPoints';
import { MOST_CENTRES, MOST_ENTRIES, USUAL_SUBSET } from './limits';
import { publishedBasisSubset, publishedNystrom } from './publishedSolvers';
import type { Problem, Solver } from './Solver';
import { subsetSolver } from './subsetSolver';

export interface ChosenSolver extends Pick<Spline, 'method' | 'subset'> {
  solver: Solver;
}

/** Enough for the twelve broadest warps in 2D. */
const SMALL_SUBSET = 15;

function checkSubsetSize({ points: { rows, columns } }: Problem, size: number): void {
  if (!Number.isInteger(size) || size <= columns) {
    throw new InputError(
      `A subset in ${columns}D needs at least ${columns + 1} points, not ${size}.`,
    );
  }
  const most = Math.min(MOST_CENTRES, Math.floor(MOST_ENTRIES / rows));
  if (size > most) {
    throw new InputError(
      `A subset of ${counted(size, 'point')} out of ${counted(rows, 'point')} would not fit in ` +
        `memory. Use at most ${counted(most, 'point')}.`,
    );
  }
}

function chooseSubset(problem: Problem, { subset, seed }: SplineOptions): readonly number[] {
  const { points, onProgress } = problem;
  if (typeof subset === 'object') {
    checkSubsetSize(problem, subset.length);
    const isRow = (row: number): boolean => Number.isInteger(row) && row >= 0 && row < points.rows;
    if (subset.every(isRow) && new Set(subset).size === subset.length) return subset;
    throw new InputError(`Expected a subset of distinct rows from 0 to ${points.rows - 1}.`);
  }
  const usual = Math.min(USUAL_SUBSET, Math.max(SMALL_SUBSET, Math.ceil(points.rows / 4)));
  const size = Math.min(subset ?? usual, points.rows);
  checkSubsetSize(problem, size);
  return farthestPoints(points, size, { seed, onProgress: () => onProgress?.(0) });
}

/** Donato and Belongie's Method 1: the exact spline of the subset, blind to the other points. */
function subsampleSolver(onSubset: Problem, subset: readonly number[]): Solver {
  const exact = exactSolver(onSubset);
  return { solve: (target) => exact.solve(selectRows(target, subset)) };
}

/** The solver that the options ask for, with its subset chosen. */
export function chooseSolver(problem: Problem, options: SplineOptions): ChosenSolver {
  const { points, labelOf } = problem;
  const asked = options.method ?? 'exact';
  const method = asked !== 'auto' ? asked : points.rows > EXACT_UP_TO ? 'nystrom' : 'exact';
  if (method === 'exact') {
    if (points.rows <= MOST_CENTRES) return { solver: exactSolver(problem), method, subset: null };
    throw new InputError(
      `An exact spline takes at most ${counted(MOST_CENTRES, 'point')}, and the source has ` +
        `${counted(points.rows, 'point')}. Use the nystrom method.`,
    );
  }

  const subset = chooseSubset(problem, options);
  const centres = selectRows(points, subset);
  if (isFlat(centres)) {
    // Throws the more useful error first, if the whole source is collinear or coplanar.
    affineSpan(points, labelOf);
    throw new InputError(
      `The ${subset.length} points of the subset are too flat. Use a larger subset.`,
    );
  }
  const onSubset = { ...problem, points: centres, labelOf: (row: number) => labelOf(subset[row]) };
  if (method === 'subsample') return { solver: subsampleSolver(onSubset, subset), method, subset };
  if (options.published) {
    const published = method === 'nystrom' ? publishedNystrom : publishedBasisSubset;
    return { solver: published(problem, centres), method, subset };
  }
  return { solver: subsetSolver(problem, onSubset), method, subset };
}
