import { describe, expect, it } from 'vitest';

import { simulate } from './nullSimulations';

const TRIALS = 60;
const PERMUTATIONS = 19;

describe('the mean p is a half when nothing is going on', () => {
  it.each([
    ['object DA', 'slid by Procrustes distance'],
    ['object DA', 'slid by bending energy'],
    ['object FA', 'slid by Procrustes distance'],
    ['matching DA', 'slid by Procrustes distance'],
    ['groups', 'slid by bending energy'],
    ['disparity', 'slid by Procrustes distance'],
    ['angles', 'slid by Procrustes distance'],
    ['allometry', 'estimated by spline'],
    ['means', 'estimated by reflection'],
    ['groups', 'size-corrected'],
  ])('for %s, %s', (test, treatment) => {
    const ps = simulate(test, treatment, TRIALS, PERMUTATIONS).map(({ p }) => p);
    // p is one of 1/20 … 20/20, and this is three standard errors of their mean.
    const mean = ps.reduce((a, b) => a + b) / TRIALS;
    expect(Math.abs(mean - 0.525)).toBeLessThan(3 / Math.sqrt(12 * TRIALS));
  });
});

describe('a p that is wrong comes with a warning', () => {
  it.each([
    ['PLS of blocks', 'slid by bending energy', /p is too small/],
    ['PLS of blocks', 'slid by Procrustes distance', /covary a little.*after sliding/],
    ['PLS of blocks', 'estimated by reflection, in one group', /covary a little.*estimating/],
    ['PLS of blocks', 'size-corrected', /covary a little.*correcting for size/],
    ['groups', 'size-corrected within groups', /look more distinct than they are/],
    ['means', 'size-corrected within groups of unequal size', /differ in size/],
    ['groups', 'size-corrected, groups of unequal size', /p is too large/],
    [
      'disparity',
      'estimated by spline, in one group',
      /points in a are estimates, against 0% in b/,
    ],
    ['object FA', 'estimated by spline, in one group', /distorts the asymmetry/],
  ])('for %s, %s', (test, treatment, warning) => {
    for (const { warnings } of simulate(test, treatment, 3, PERMUTATIONS)) {
      expect(warnings).toContainEqual(expect.stringMatching(warning));
    }
  });
});
