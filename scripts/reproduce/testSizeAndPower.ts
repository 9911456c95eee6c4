// How often our permutation tests and the published ones find a difference, with and without one.
import { randomNormal, range } from 'd3';

import { compareChanges } from '../../core/analyses/changes/compareChanges';
import { compareGroups } from '../../core/analyses/groups/compareGroups';
import { seededRandom } from '../../core/common/random';
import { superimpose, type Superimposition } from '../../core/shape/superimpose';
import type { PairTest } from '../../core/stats/groupPairs';
import { createStudy } from '../../core/study/createStudy';
import type { Chapter } from './Chapter';

const LANDMARKS = 56;
const NOISE = 0.01;
const STUDIES = 400;
const TESTS = { permutations: 199 };

/** A specimen: its classifiers, how far it moves in two patterns, and its share of the noise. */
interface Plan {
  classifiers: Record<string, string>;
  shift?: [number, number];
  spread?: number;
  size?: number;
}

interface Experiment {
  name: string;
  /** With `effect` at 0, the hypothesis that is tested holds. */
  plan: (effect: 0 | 1, normal: () => number) => Plan[];
  test: (fit: Superimposition) => PairTest;
}

/** Two groups of 20, each of 10 females and 10 males. `males` is how each group's males differ. */
const sexes = (males: [number, number][]): Plan[] =>
  range(40).map((i) => ({
    classifiers: { group: 'ab'[i % 2], sex: i < 20 ? 'f' : 'm' },
    shift: i < 20 ? [0, 0] : males[i % 2],
  }));

const changes = (fit: Superimposition): ReturnType<typeof compareChanges> =>
  compareChanges(fit, { across: 'sex', within: 'group' }, TESTS);

const EXPERIMENTS: Experiment[] = [
  {
    name: 'Angle between changes',
    plan: (effect) => sexes([[12, 0], effect ? [11.3, 4.1] : [12, 0]]),
    test: (fit) => changes(fit).angles[0],
  },
  {
    name: 'Lengths of changes',
    plan: (effect) =>
      sexes([
        [12, 0],
        [12 + 1.6 * effect, 0],
      ]),
    test: (fit) => changes(fit).lengthDifferences[0],
  },
  {
    name: 'Adjusted means',
    plan: (effect, normal) =>
      range(40).map((i) => ({
        classifiers: { group: 'ab'[i % 2] },
        shift: [2 * effect * (i % 2), 0],
        size: Math.exp(0.1 * (normal() + (i % 2))),
      })),
    test: (fit) => compareGroups(fit, ['group'], { ...TESTS, covariates: ['size'] }).distances[0],
  },
  {
    name: 'Disparity, groups of 8 and 32',
    plan: (effect) =>
      range(40).map((i) => ({
        classifiers: { group: i < 8 ? 'a' : 'b' },
        spread: i < 8 ? 1 + 0.07 * effect : 1,
      })),
    test: (fit) => compareGroups(fit, ['group'], TESTS).disparityDifferences[0],
  },
];

/** Points round an ellipse. The patterns push it outwards in two and three lobes, at unit length. */
function landmarksOf(
  { shift = [0, 0], spread = 1, size = 1 }: Plan,
  normal: () => number,
): number[][] {
  return range(LANDMARKS).map((k) => {
    const angle = (2 * Math.PI * k) / LANDMARKS;
    const lobes = shift[0] * Math.cos(2 * angle) + shift[1] * Math.cos(3 * angle);
    const out = NOISE * lobes * Math.sqrt(2 / LANDMARKS);
    const point = [(2 + out) * Math.cos(angle), (1 + out) * Math.sin(angle)];
    return point.map((value) => size * (value + NOISE * spread * normal()));
  });
}

/** The percentages of studies in which our p and the usual one are at most 0.05. */
function rejections({ plan, test }: Experiment, effect: 0 | 1): number[] {
  const tests = range(STUDIES).map((seed) => {
    const normal = randomNormal.source(seededRandom(seed, effect))();
    const specimens = plan(effect, normal).map((each, i) => ({
      id: `${i}`,
      classifiers: each.classifiers,
      landmarks: landmarksOf(each, normal),
    }));
    return test(superimpose(createStudy(specimens)));
  });
  return (['p', 'usualP'] as const).map(
    (which) => (100 * tests.filter((each) => (each[which] ?? 1) <= 0.05).length) / STUDIES,
  );
}

export function testSizeAndPower(): Chapter {
  return [
    '## Permutation tests: ours and the usual ones',
    `Four of [our tests](methods.md#tests) depart from the published ones that RRPP and geomorph make. Each cell is the share of ${STUDIES} studies with p ≤ 0.05, from ${TESTS.permutations} permutations. A study has 40 specimens of ${LANDMARKS} landmarks with equal, independent noise. Without a difference the share should be 5%, give or take 2. With one, it is the power; that of a test which finds too much in noise is no fair measure.`,
    {
      title: 'Size and power',
      columns: [
        'Test',
        'No difference: ours (%)',
        'No difference: usual (%)',
        'A difference: ours (%)',
        'A difference: usual (%)',
      ],
      rows: EXPERIMENTS.map((each) => [each.name, ...rejections(each, 0), ...rejections(each, 1)]),
    },
    'The differences are an angle of 20°, a change longer by 13%, means two standard deviations of a coordinate apart, and 7% more noise in the small group. In the test of means, the groups differ in log size by one standard deviation.',
  ];
}
