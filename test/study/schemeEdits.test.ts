import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { semilandmarksOf } from '../../core/study/curves';
import { anchorCurves } from '../../core/study/edits/anchorCurves';
import { removeCurve, setTrace } from '../../core/study/edits/editCurves';
import { acceptSuggestions, dropPoint, insertGap } from '../../core/study/edits/editLandmarks';
import {
  addLandmarks,
  moveLandmark,
  removeLandmark,
} from '../../core/study/edits/renumberLandmarks';
import { setScale } from '../../core/study/edits/setScale';
import { slideAlong } from '../../core/study/edits/slideLandmarks';
import { adoptScheme, toggleLink, togglePair } from '../../core/study/edits/updateScheme';
import { withSettings } from '../support/syntheticShapes';

const points = [0, 1, 2, 3, 4].map((i) => [10 * i, i * i]);
const study = withSettings(
  createStudy(
    [
      { id: 'a', landmarks: points },
      { id: 'b', landmarks: [] },
    ],
    {
      scheme: {
        links: [
          [0, 1],
          [3, 4],
        ],
        pairs: [[1, 3]],
        sliders: [
          [0, 1, 2],
          [1, 2, 3],
          [2, 3, 4],
        ],
        curves: [0, 1].map((start) => ({ name: '', start, end: 4, semilandmarks: 3 })),
      },
    },
  ),
  { statistics: { pls: { first: '1-2, C1', second: '3-5, C2' } } },
);
const first = (edited) => edited.specimens[0];

describe('renumbering landmarks', () => {
  it('keeps every reference on the same point, whatever the move', () => {
    const place = fc.integer({ min: 0, max: 4 });
    const referenced = ({ scheme, specimens }) =>
      [scheme.links, scheme.pairs, scheme.sliders, scheme.curves.map((c) => [c.start, c.end])]
        .flat(2)
        .map((i) => specimens[0].landmarks[i]);
    fc.assert(
      fc.property(place, place, (from, to) => {
        const moved = moveLandmark(from, to)(study);
        expect(first(moved).landmarks[to]).toBe(points[from]);
        expect(referenced(moved)).toEqual(referenced(study));
      }),
    );
  });

  it('removes what used a landmark, and bridges the sliders beside it', () => {
    const { scheme, analyses, specimens } = removeLandmark(1)(study);
    expect(specimens[0].landmarks).toEqual([0, 2, 3, 4].map((i) => points[i]));
    expect(scheme).toMatchObject({
      links: [[2, 3]],
      pairs: [],
      sliders: [
        [0, 1, 2],
        [1, 2, 3],
      ],
    });
    expect(scheme.curves[1]).toMatchObject({ start: null, end: 3 });
    expect(analyses[0].settings).toMatchObject({ first: '1, C1, ?', second: '2-4, C2' });
  });

  it('adds a landmark as unplaced, and leaves undigitised specimens alone', () => {
    const { specimens } = addLandmarks(1, 2)(study);
    expect(specimens[0].landmarks).toEqual([...points.slice(0, 2), null, ...points.slice(2)]);
    expect(specimens[1]).toBe(study.specimens[1]);
  });
});

describe('links, pairs and reuse', () => {
  it('toggles a link in either direction, and gives a landmark one partner', () => {
    expect(toggleLink(1, 0)(study).scheme.links).toEqual([[3, 4]]);
    expect(togglePair(1, 4)(study).scheme.pairs).toEqual([[1, 4]]);
    expect(togglePair(3, 1)(study).scheme.pairs).toEqual([]);
  });

  it('makes sliders of the inside of a run, and refuses a run that is none', () => {
    expect(slideAlong('5, 2-3, 1')(study).scheme.sliders).toEqual([
      [2, 3, 4],
      [4, 1, 2],
      [1, 2, 0],
    ]);
    expect(() => slideAlong('1, 2, 2, 3')(study)).toThrow(/each once/);
    expect(() => slideAlong('4-6')(study)).toThrow(/no landmark 6/);
  });

  it('adopts a larger scheme, and refuses one that would lose points', () => {
    expect(first(adoptScheme(addLandmarks()(study).scheme)(study)).landmarks).toEqual([
      ...points,
      null,
    ]);
    expect(() => adoptScheme(removeLandmark(0)(study).scheme)(study)).toThrow(
      /specimen a has more/,
    );
  });
});

describe('curves', () => {
  it('removes a curve from specimens and settings', () => {
    const edited = removeCurve(0)(setTrace('s1', 1, points)(study));
    expect(first(edited).curves).toEqual([points]);
    expect(edited.analyses[0].settings).toMatchObject({ first: '1-2, ?', second: '3-5, C1' });
  });

  it('finds the ends of reversed traces of unequal length', () => {
    const landmarks = [
      [50, 50],
      [0, 0],
      [110, 0],
    ];
    const line = (count) =>
      Array.from({ length: count }, (_, i) => [1 + (108 * i) / (count - 1), 0]);
    const traces = [line(5), line(9).reverse(), line(30), line(3).reverse()];
    const { scheme, specimens } = anchorCurves()(
      createStudy(traces.map((trace, i) => ({ id: `${i}`, landmarks, curves: [trace] }))),
    );
    expect(scheme.curves[0]).toMatchObject({ start: 1, end: 2, semilandmarks: 10 });
    for (const specimen of specimens) {
      expect(semilandmarksOf(specimen, scheme, 0)).toBeNear(
        Array.from({ length: 10 }, (_, i) => [10 + 10 * i, 0]),
      );
    }
  });
});

describe('edits of one specimen', () => {
  it('sets the scale in units per pixel, and refuses a ruler of no length', () => {
    const ruler = { from: [0, 0], to: [30, 40], length: 10, unit: 'mm' };
    expect(setScale(['s1'], ruler)(study).specimens.map(({ scale }) => scale)).toEqual([0.2, null]);
    expect(() => setScale(['s1'], { ...ruler, to: [0, 0] })).toThrow(/coincide/);
    expect(() => setScale(['s1'], { ...ruler, length: 0 })).toThrow(/above zero/);
  });

  it('opens a gap where a point was dropped', () => {
    const mended = insertGap('s1', 2)(dropPoint('s1', 2)(study));
    expect(first(mended).landmarks).toEqual(points.map((point, i) => (i === 2 ? null : point)));
  });

  it('accepts suggestions only where nothing is settled', () => {
    const offered = { suggested: [7, 7], doubt: 0 };
    const partial = createStudy([{ id: 'a', landmarks: [[1, 1], 'missing', null, null] }]);
    const { landmarks, acceptedSuggestions } = first(
      acceptSuggestions('s1', [offered, offered, offered, null])(partial),
    );
    expect(landmarks).toEqual([[1, 1], 'missing', [7, 7], null]);
    expect(acceptedSuggestions).toBe(true);
    expect(first(acceptSuggestions('s1', [offered])(partial)).acceptedSuggestions).toBe(false);
  });
});
