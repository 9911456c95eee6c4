import { describe, expect, it } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { semilandmarksOf } from '../../core/study/curves';
import { resampleTrace } from '../../core/study/polyline';

const LANDMARKS = [
  [0, 0],
  [4, 0],
  [2, 5],
];

function taken(trace, curve, fields = {}) {
  const scheme = { curves: [{ name: '', start: null, end: null, semilandmarks: 3, ...curve }] };
  const study = createStudy([{ id: 'a', landmarks: LANDMARKS, curves: [trace], ...fields }], {
    scheme,
  });
  return semilandmarksOf(study.specimens[0], study.scheme, 0);
}

describe('semilandmarks of a trace', () => {
  it('are evenly spaced along it, however unevenly it was clicked', () => {
    const trace = [
      [0, 0],
      [0.1, 0],
      [0.1, 0],
      [2, 0],
      [2, 2],
    ];
    expect(resampleTrace(trace, 5)).toBeNear([
      [0, 0],
      [1, 0],
      [2, 0],
      [2, 1],
      [2, 2],
    ]);
  });

  it('lie between the end landmarks whichever way the trace was drawn, overshoot and all', () => {
    const expected = [
      [1, 0],
      [2, 0],
      [3, 0],
    ];
    expect(
      taken(
        [
          [0.5, 0],
          [3.7, 0],
        ],
        { start: 0, end: 1 },
      ),
    ).toBeNear(expected);
    expect(
      taken(
        [
          [4.6, 0],
          [2, 0],
          [-0.4, 0],
        ],
        { start: 0, end: 1 },
      ),
    ).toBeNear(expected);
  });

  it('include an end that has no landmark', () => {
    expect(
      taken(
        [
          [3, 0],
          [0, 0],
        ],
        { start: 0 },
      ),
    ).toBeNear([
      [1, 0],
      [2, 0],
      [3, 0],
    ]);
    expect(
      taken(
        [
          [0, 1],
          [4, 1],
        ],
        {},
      ),
    ).toBeNear([
      [0, 1],
      [2, 1],
      [4, 1],
    ]);
  });

  it('run the same way round every closed outline', () => {
    const square = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ];
    const closed = { start: 0, end: 0 };
    expect(taken(square.toReversed(), closed)).toBeNear(square.slice(1, 4));
    expect(taken(square, closed, { mirrored: true })).toBeNear(square.slice(1, 4).reverse());
  });

  it('start at the landmark of a closed outline, wherever its trace began', () => {
    const fromFarCorner = [
      [1, 1],
      [0, 1],
      [0, 0],
      [1, 0],
      [1, 1],
    ];
    const fromSide = [
      [1, 0.5],
      [1, 0],
      [0, 0],
      [0, 1],
      [1, 1],
      [1, 0.6],
    ];
    for (const trace of [fromFarCorner, fromSide]) {
      expect(taken(trace, { start: 0, end: 0 })).toBeNear([
        [1, 0],
        [1, 1],
        [0, 1],
      ]);
    }
  });

  it('are not invented across a gap or for an untraced curve', () => {
    expect(taken([[0, 0], null, [4, 0]], {})).toBeNull();
    expect(taken([], {})).toBeNull();
  });
});
