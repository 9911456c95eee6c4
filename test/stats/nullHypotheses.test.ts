import { describe, expect, it } from 'vitest';

import { compareChanges } from '../../core/analyses/changes/compareChanges';
import { canonicalVariates } from '../../core/analyses/cva/canonicalVariates';
import { compareGroups } from '../../core/analyses/groups/compareGroups';
import { procrustesAnova } from '../../core/analyses/model/procrustesAnova';
import { shapePls } from '../../core/analyses/pls/shapePls';
import { analyseSymmetry } from '../../core/analyses/symmetry/analyseSymmetry';
import { superimpose } from '../../core/shape/superimpose';
import { noisyStudy } from '../support/syntheticShapes';
import { matchingStudy, objectStudy } from './symmetricStudies';

const TRIALS = 150;
const STEPS = 40;
const HALVES = { first: '1-4', second: '', covariates: [], jointFit: false };
const seeds = Array.from({ length: TRIALS }, (_, i) => i + 1);
const test = (seed) => ({ seed, permutations: STEPS - 1 });

/** Kolmogorov's distance from the uniform distribution, against its 0.1% critical value. */
function expectUniform(ps) {
  const gaps = Array.from({ length: STEPS }, (_, i) => {
    const level = (i + 1) / STEPS;
    return Math.abs(ps.filter((p) => p <= level + 1e-9).length / ps.length - level);
  });
  expect(Math.max(...gaps)).toBeLessThan(1.95 / Math.sqrt(ps.length));
}

const classifiers = (i) => ({ group: 'abc'[i % 3], sex: i % 5 < 2 ? 'f' : 'm' });
const fitOf = (seed, shift) =>
  superimpose(noisyStudy({ seed, count: 30, points: 5, classifiers, shift }));
const sexesDiffer = (i) => (i % 5 < 2 ? 0.4 : 0);
const [object, matching] = [
  { individual: 'individual' },
  { individual: 'individual', side: 'side' },
];

describe('p-values are uniform when nothing is going on', () => {
  it.each([
    [
      'a first term',
      (seed) => procrustesAnova(fitOf(seed), 'log(size) + group', test(seed)).anova[0],
    ],
    [
      'an interaction beside a strong main effect',
      (seed) => procrustesAnova(fitOf(seed, sexesDiffer), 'sex * group', test(seed)).anova[2],
    ],
    [
      'a distance between means',
      (seed) =>
        compareGroups(fitOf(seed), ['group'], { ...test(seed), covariates: ['size'] }).distances[0],
    ],
    [
      'a difference in disparity',
      (seed) =>
        compareGroups(fitOf(seed, sexesDiffer), ['sex'], test(seed)).disparityDifferences[0],
    ],
    [
      'a difference in disparity between a small group and a large one',
      (seed) => {
        const uneven = {
          count: 46,
          points: 30,
          classifiers: (i) => ({ group: i < 6 ? 'a' : 'b' }),
        };
        const fit = superimpose(noisyStudy({ seed, ...uneven }));
        return compareGroups(fit, ['group'], test(seed)).disparityDifferences[0];
      },
    ],
    [
      'an angle between changes',
      (seed) =>
        compareChanges(fitOf(seed, sexesDiffer), { across: 'sex', within: 'group' }, test(seed))
          .angles[0],
    ],
    [
      'a distance between adjusted means, with many more variables than specimens',
      (seed) => {
        const numbered = (i) => ({ group: 'ab'[i % 2], age: `${i}`, mass: `${(7 * i) % 11}` });
        const fit = superimpose(noisyStudy({ seed, count: 14, points: 40, classifiers: numbered }));
        const covariates = ['size', 'age', 'mass'];
        return compareGroups(fit, ['group'], { ...test(seed), covariates }).distances[0];
      },
    ],
    ...['angles', 'lengthDifferences'].map((statistic) => [
      `the ${statistic} of slight changes in unequal groups, with many variables`,
      (seed) => {
        const uneven = (i) => ({ group: i < 8 ? 'a' : 'b', sex: 'fm'[i % 2] });
        const shift = (i) => 0.05 * (i % 2);
        const fit = superimpose(
          noisyStudy({ seed, count: 30, points: 20, classifiers: uneven, shift }),
        );
        return compareChanges(fit, { across: 'sex', within: 'group' }, test(seed))[statistic][0];
      },
    ]),
    [
      'individuals, with matching sides',
      (seed) =>
        analyseSymmetry(matchingStudy({ seed, individual: 0 }), { ...matching, ...test(seed) })
          .anova[0],
    ],
    [
      'directional asymmetry of matching sides',
      (seed) => analyseSymmetry(matchingStudy({ seed }), { ...matching, ...test(seed) }).anova[1],
    ],
    [
      'fluctuating asymmetry of matching sides',
      (seed) =>
        analyseSymmetry(
          matchingStudy({ seed, fluctuating: 0, directional: 0.05, individual: 0.03 }),
          { ...matching, ...test(seed) },
        ).anova[2],
    ],
    [
      'directional asymmetry of objects',
      (seed) => analyseSymmetry(objectStudy({ seed }), { ...object, ...test(seed) }).anova[1],
    ],
    [
      'fluctuating asymmetry of objects',
      (seed) =>
        analyseSymmetry(objectStudy({ seed, fluctuating: 0 }), { ...object, ...test(seed) })
          .anova[2],
    ],
    [
      'partial least squares of two parts',
      (seed) => shapePls(superimpose(noisyStudy({ seed, points: 9 })), HALVES, test(seed)),
    ],
  ])('for %s', { timeout: 60_000 }, (_, run) => {
    expectUniform(seeds.map((seed) => run(seed).p));
  });
});

it('canonical variates classify noise at chance, even with more variables than specimens', () => {
  const accuracies = seeds
    .slice(0, 60)
    .map(
      (seed) =>
        canonicalVariates(superimpose(noisyStudy({ seed, count: 30, points: 25 })), ['group'])
          .accuracy,
    );
  expect(accuracies.reduce((a, b) => a + b) / accuracies.length).toBeNear(1 / 3, 0.05);
});
