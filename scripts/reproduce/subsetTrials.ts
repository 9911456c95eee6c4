import { seededRandom } from '../../core/common/random';
import { fromRows, type Matrix } from '../../core/linalg/matrix';
import { splineResiduals } from '../../core/spline/evaluateSpline';
import { fitSpline } from '../../core/spline/prepareSpline';
import { principalWarps } from '../../core/spline/principalWarps';
import { randomWarp } from '../../core/spline/randomWarp';
import type { SplineOptions } from '../../core/spline/Spline';

/** The paper's three methods, and the form that Methods 2 and 3 share once corrected. */
export const METHODS: { label: string; options: SplineOptions }[] = [
  { label: 'Method 1, subsample', options: { method: 'subsample' } },
  { label: 'Method 2 as printed', options: { method: 'basis-subset', published: true } },
  { label: 'Method 3 as printed', options: { method: 'nystrom', published: true } },
  { label: 'Corrected 2 and 3', options: { method: 'nystrom' } },
];

/** 12 × 12 points on [0, 128]². */
export const GRID = fromRows(
  Array.from({ length: 144 }, (_, i) =>
    [i % 12, Math.floor(i / 12)].map((step) => (128 * step) / 11),
  ),
);

export interface Trials {
  /** The bending energy of each axis, which is how the paper counts it. */
  energy: number;
  trials: number;
  /** Fixed rows, or the share of the points to draw afresh for each trial. */
  subset: number | number[];
}

/** For one method, a value for each trial. */
export interface Outcomes {
  /** Mean squared distance to the target. */
  errors: number[];
  /** The method's estimate, for each axis. */
  energies: number[];
}

function randomRows(count: number, share: number, trial: number): number[] {
  const random = seededRandom(2, trial);
  const keys = Array.from({ length: count }, random);
  return [...keys.keys()].sort((a, b) => keys[a] - keys[b]).slice(0, Math.round(share * count));
}

/** Fits every method to the same random warps and subsets. */
export function subsetTrials(source: Matrix, { energy, trials, subset }: Trials): Outcomes[] {
  const warps = principalWarps(source);
  const outcomes = METHODS.map((): Outcomes => ({ errors: [], energies: [] }));
  for (let trial = 1; trial <= trials; trial++) {
    const target = randomWarp(source, 2 * energy, { seed: trial, warps });
    const rows = typeof subset === 'number' ? randomRows(source.rows, subset, trial) : subset;
    METHODS.forEach(({ options }, k) => {
      const spline = fitSpline(source, target, { ...options, subset: rows });
      outcomes[k].errors.push(splineResiduals(spline, source, target).rootMeanSquare ** 2);
      outcomes[k].energies.push((spline.bendingEnergy ?? NaN) / 2);
    });
  }
  return outcomes;
}
