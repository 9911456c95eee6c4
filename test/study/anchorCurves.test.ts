import { describe, expect, it } from 'vitest';

import { superimpose } from '../../core/shape/superimpose';
import { createStudy } from '../../core/study/createStudy';
import { semilandmarksOf } from '../../core/study/curves';
import { anchorCurves, takeSemilandmarks } from '../../core/study/edits/anchorCurves';
import { updateCurve } from '../../core/study/edits/editCurves';
import { unusedData } from '../../core/study/unusedData';
import { changing, jittered, normals } from '../support/syntheticShapes';

const normal = normals(4);
const egg = () =>
  jittered(
    Array.from({ length: 24 }, (_, i) => {
      const angle = (Math.PI * i) / 12;
      return [100 * Math.cos(angle), (50 + 15 * Math.cos(angle)) * Math.sin(angle)];
    }),
    0.5,
    normal,
  );
const begunAt = (ring, first) => [...ring.slice(first), ...ring.slice(0, first)];
const studyOf = (fields) =>
  createStudy(
    Array.from({ length: 6 }, (_, i) => ({ id: `e${i}`, landmarks: [], ...fields(egg(), i) })),
  );

describe('a curve that ends on landmarks', () => {
  const study = studyOf((ring) => ({
    landmarks: [ring[18], ring[12], ring[0]],
    curves: [ring.slice(0, 13)],
  }));

  it.each([
    ['on the command line', takeSemilandmarks([6])],
    ['in the scheme', updateCurve(0, { semilandmarks: 6 })],
  ])('is anchored as it gets semilandmarks %s', (_, edit) => {
    expect(edit(study).scheme.curves).toMatchObject([{ start: 2, end: 1, semilandmarks: 6 }]);
    expect(superimpose(edit(study))).toMatchObject({
      warnings: [],
      sliding: { points: [3, 4, 5, 6, 7, 8] },
    });
  });

  it('slides with free ends too, under a warning', () => {
    const { warnings } = superimpose(
      updateCurve(0, { start: null, end: null, semilandmarks: 6 })(study),
    );
    expect(warnings).toEqual([expect.stringMatching(/^Curve ends lie on landmarks/)]);
  });
});

describe('outlines', () => {
  const bare = studyOf((ring) => ({ outlines: [ring] }));

  it('are pointed out beside landmarks until they give semilandmarks', () => {
    const marked = studyOf((ring) => ({
      landmarks: [ring[0], ring[8], ring[16]],
      outlines: [ring],
    }));
    expect(unusedData(marked)).toMatchObject([
      { headline: '1 outline is traced but not analysed' },
    ]);
    expect(unusedData(anchorCurves()(marked))).toEqual([]);
    expect(unusedData(bare)).toEqual([]);
  });

  it.each([
    [
      'anticlockwise',
      [
        [0, 0],
        [2, 0],
        [2, 2],
        [0, 2],
      ],
    ],
    [
      'clockwise, with the first point again',
      [
        [0, 0],
        [0, 2],
        [2, 2],
        [2, 0],
        [0, 0],
      ],
    ],
  ])('are divided evenly all the way round when traced %s', (_, square) => {
    const { specimens, scheme } = takeSemilandmarks([8])(
      createStudy([{ id: 'a', landmarks: [], outlines: [square] }]),
    );
    expect(semilandmarksOf(specimens[0], scheme, 0).flat()).toBeNear([
      0, 0, 1, 0, 2, 0, 2, 1, 2, 2, 1, 2, 0, 2, 0, 1,
    ]);
  });

  it('slide but for their first point, and warn of one begun elsewhere', () => {
    const fit = superimpose(takeSemilandmarks([12])(bare));
    expect(fit.warnings).toEqual([]);
    expect(fit.sliding.points).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    const shifted = changing(bare, 3, { outlines: [begunAt(egg(), 7)] });
    expect(superimpose(takeSemilandmarks([12])(shifted)).warnings).toContainEqual(
      expect.stringMatching(/another place in e3,/),
    );
  });

  it('start at a landmark on them, wherever they were begun', () => {
    const marked = studyOf((ring, i) => ({
      landmarks: [[80, 0], ring[12]],
      outlines: [begunAt(ring, i)],
    }));
    const study = takeSemilandmarks([11])(marked);
    expect(study.scheme.curves).toMatchObject([{ start: 1, end: 1 }]);
    expect(Math.max(...superimpose(study).distances)).toBeLessThan(0.03);
  });

  it('leave out a second outline that one specimen alone has', () => {
    const study = changing(bare, 0, { outlines: [egg(), egg()] });
    for (const edit of [takeSemilandmarks([24]), anchorCurves()]) {
      expect(edit(study).scheme.curves).toMatchObject([
        { semilandmarks: 24 },
        { semilandmarks: 0 },
      ]);
    }
  });

  it('stay out beside curves, unless they are given a count', () => {
    const both = studyOf((ring) => ({ curves: [ring.slice(0, 9)], outlines: [ring] }));
    const counts = (given) =>
      takeSemilandmarks(given)(both).scheme.curves.map((each) => each.semilandmarks);
    expect([counts([5]), counts([5, 9])]).toEqual([[5], [5, 9]]);
    expect(() => counts([1, 2, 3])).toThrow(
      /3 counts, but the study has 1 traced curve and 1 outline/,
    );
  });
});
