import { expect, it } from 'vitest';

import { seededRandom } from '../../core/common/random';
import { appearanceOf, unlikeFirst } from '../../core/image/suggest/appearance';
import { buildPyramid } from '../../core/image/suggest/buildPyramid';
import { calibrate, doubtOf } from '../../core/image/suggest/doubt';
import { accuracyOf, summariseErrors } from '../../core/image/suggest/leaveOneOut';

/** Landmark 2 errs `worse` times as much as the others, and every expectation is `bias` times out. */
function outcomes(seed, bias, worse) {
  const random = seededRandom(seed);
  return Array.from({ length: 600 }, (_, i) => {
    const usual = 0.001 * 30 ** (random() ** 2);
    const error = usual * (i % 3 === 2 ? worse : 1) * (0.7 + 0.6 * random());
    return { landmark: i % 3, error, expected: bias * usual };
  });
}

it.each([
  [10, 1],
  [0.1, 1],
  [1, 4],
])(
  'calibrates doubt when expectations are %f times out, and one landmark %f times worse',
  (bias, worse) => {
    const calibration = calibrate(outcomes(1, bias, worse), 3);
    const { points, large, largeMarked, othersMarked } = summariseErrors(
      outcomes(2, bias, worse).map(({ landmark, error, expected }) => ({
        error,
        doubt: doubtOf(expected, landmark, calibration),
      })),
    );
    expect(largeMarked / large).toBeGreaterThan(0.7);
    expect(othersMarked / (points - large)).toBeLessThan(0.15);
  },
);

it('measures how much of the variation suggestions keep', () => {
  const kite = (by) => [
    [0, 0],
    [100, 0],
    [100 + by, 100],
    [0, 100],
  ];
  const trials = [-2, -1, 0, 1, 2].map((by) => ({
    placed: kite(by),
    suggested: kite(0.6 * by + 1),
    outcomes: [0, 1, 2, 3].map((landmark) => ({ landmark, error: 0.01, expected: 0.01 })),
  }));
  const accuracy = accuracyOf({ reference: kite(0), lessons: trials }, [...trials, null]);
  expect(accuracy.variationKept).toBeCloseTo(0.6, 1);
  expect(accuracy).toMatchObject({ tried: 6, unfound: 1, overall: { points: 20, median: 0.01 } });
});

it('takes one photograph of each kind before a second of any', () => {
  const plain = (colour) =>
    appearanceOf(
      buildPyramid({ width: 8, height: 8, data: new Uint8Array(256).map((_, i) => colour[i % 4]) }),
    );
  const [red, pink, blue, navy, green] = [
    [200, 0, 0],
    [210, 10, 10],
    [0, 0, 200],
    [0, 0, 190],
    [0, 200, 0],
  ].map(plain);
  expect(unlikeFirst([pink, blue, navy, green], [red])).toEqual([1, 3, 0, 2]);
});
