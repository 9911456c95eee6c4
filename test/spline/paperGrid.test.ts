import { expect, test } from 'vitest';

import { fitSpline } from '../../core/spline/prepareSpline';
import { GRID, subsetTrials } from '../../scripts/reproduce/subsetTrials';
import { medianOf } from '../../scripts/reproduce/summaries';
import { bend, cloud } from './examples';

// From an independent NumPy implementation, with other random draws: hence 10%.
test.each([
  [0.1, [12.3, 3.8, 7.1, 5.0]],
  [0.3, [2.7, 1.1, 1.3, 1.3]],
  [0.5, [1.2, 0.57, 0.62, 0.62]],
])("median errors on Donato and Belongie's grid with a subset of %f", (subset, expected) => {
  const outcomes = subsetTrials(GRID, { energy: 0.8, trials: 200, subset });
  expect(outcomes.map(({ errors }, k) => medianOf(errors) / expected[k])).toBeNear(
    [1, 1, 1, 1],
    0.1,
  );
});

test('the energy of Method 2 is negative as printed, and never once corrected', () => {
  const [, printed, , corrected] = subsetTrials(GRID, { energy: 0.8, trials: 20, subset: 0.3 });
  expect(medianOf(printed.energies)).toBeLessThan(-0.5);
  expect(Math.min(...corrected.energies)).toBeGreaterThan(0);
});

test.each([0, 25])('Method 3 as printed is exact with every point, at λ = %i', (lambda) => {
  const [source, at] = [cloud(30, 2), cloud(9, 2, 2)];
  const printed = fitSpline(source, bend(source), {
    method: 'nystrom',
    published: true,
    subset: 30,
    lambda,
  });
  expect(printed.map(at)).toBeNear(fitSpline(source, bend(source), { lambda }).map(at), 1e-6);
  expect(printed.warnings[0]).toMatch(/as printed/);
});

test('Method 2 as printed is continuous in λ, and refuses more unknowns than points', () => {
  const fit = (options) =>
    fitSpline(GRID, bend(GRID), {
      method: 'basis-subset',
      published: true,
      subset: 12,
      ...options,
    });
  expect(fit({ lambda: 1e-6 }).map(GRID)).toBeNear(fit({}).map(GRID), 1e-6);
  expect(() => fit({ subset: 144 })).toThrow(/at most 141/);
});
