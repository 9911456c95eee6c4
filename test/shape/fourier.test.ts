import { describe, expect, it } from 'vitest';

import { filesForR } from '../../core/analyses/r/filesForR';
import { seededRandom } from '../../core/common/random';
import { rowOf, toRows } from '../../core/linalg/matrix';
import { assembleReport } from '../../core/report/assembleReport';
import { fourierCoefficients, outlineOf } from '../../core/shape/fourier/ellipticFourier';
import { outlineFaults } from '../../core/shape/fourier/outlineFaults';
import { analysedShapes } from '../../core/shape/superimpose';
import { createStudy } from '../../core/study/createStudy';
import { updateSettings, updateSpecimens } from '../../core/study/edits/edit';
import { findingOf, resultOf, withAnalysis } from '../support/analyses';

const ring = (count, at) => Array.from({ length: count }, (_, i) => at((2 * Math.PI * i) / count));
const egg = (width, skew = 0.1) =>
  ring(60, (t) => [
    2 * Math.cos(t) + skew * Math.sin(2 * t),
    width * Math.sin(t) + 0.2 * Math.sin(2 * t) + skew * Math.cos(2 * t),
  ]);
const moved = (points, angle, factor) =>
  points.map(([x, y]) => [
    7 + factor * (x * Math.cos(angle) - y * Math.sin(angle)),
    3 + factor * (x * Math.sin(angle) + y * Math.cos(angle)),
  ]);
const restarted = (points, at) => [...points.slice(at), ...points.slice(0, at)];
const studyOf = (outlines, more = () => ({})) =>
  createStudy(
    outlines.map((outline, i) => ({ id: `o${i}`, landmarks: [], outlines: [outline], ...more(i) })),
  );
const set = (study, settings) => updateSettings('superimposition', settings)(study);
const largestDistance = (study) => Math.max(...analysedShapes(study).distances);

function twoKinds() {
  const random = seededRandom(3);
  const outlines = Array.from({ length: 12 }, (_, i) =>
    moved(egg(1 + 0.2 * (i % 2) + 0.03 * random(), 0.2 + 0.02 * random()), i, 1 + random()),
  );
  return studyOf(outlines, (i) => ({ classifiers: { kind: 'ab'[i % 2], pair: `p${i % 6}` } }));
}

describe('elliptic Fourier coefficients', () => {
  it('gives a regular polygon only the harmonics beside multiples of its corners', () => {
    const found = fourierCoefficients(
      ring(5, (t) => [Math.cos(t), Math.sin(t)]),
      11,
    );
    for (let k = 1; k <= 11; k++) {
      const norm = Math.SQRT2 * ((5 * Math.sin(Math.PI / 5)) / (Math.PI * k)) ** 2;
      const expected = [1, 4].includes(k % 5) ? norm : 0;
      expect(Math.hypot(...found.subarray(4 * k - 4, 4 * k))).toBeCloseTo(expected, 12);
    }
  });

  it('goes by arc length, so that an ellipse of 2 : 1 has d1 = 0.5869', () => {
    const fit = analysedShapes(studyOf([ring(2000, (t) => [2 * Math.cos(t), Math.sin(t)])]));
    expect([...rowOf(fit.aligned, 0).subarray(0, 3)]).toEqual([1, 0, 0]);
    expect(fit.aligned.data[3]).toBeCloseTo(0.5869, 4);
  });

  it('rebuilds a square from its first corner', () => {
    const square = ring(4, (t) => [Math.cos(t), Math.sin(t)]);
    toRows(outlineOf(fourierCoefficients(square, 99), 4)).forEach((point, i) =>
      expect(Math.hypot(point[0] - square[i][0], point[1] - square[i][1])).toBeLessThan(0.01),
    );
  });
});

describe('aligning outlines', () => {
  const shape = egg(1);

  it('by the ellipse forgets start, direction, turn, size and repeated points', () => {
    const copies = [7, 20, 33, 50].map((at) => moved(restarted(shape, at), at, 2));
    const study = studyOf([shape, ...copies, [...shape, shape[0]].reverse()]);
    expect(largestDistance(study)).toBeLessThan(1e-9);
    const [first, second] = analysedShapes(study).centroidSizes;
    expect(second / first).toBeCloseTo(2, 9);
  });

  it('upright keeps the way that they lay, and the ellipse says whom it turned', () => {
    const study = studyOf([shape, restarted(shape, 31), shape, moved(shape, Math.PI + 0.1, 1)]);
    expect(largestDistance(study)).toBeLessThan(1e-9);
    expect(analysedShapes(study).warnings.join()).toMatch(/1 of the 4 .* end to end: o3\./);
    const { aligned } = analysedShapes(set(study, { fourierAlign: 'upright' }));
    const [first, second, , turned] = toRows(aligned).map((row) => row[7]);
    expect(Math.abs(first)).toBeGreaterThan(0.02);
    expect([second, -turned]).toBeNear([first, first], 1e-9);
  });

  it('by Procrustes keeps the start', () => {
    const aligned = (other) => set(studyOf([shape, other]), { fourierAlign: 'procrustes' });
    expect(largestDistance(aligned(moved(shape, 2, 3)))).toBeLessThan(1e-9);
    expect(largestDistance(aligned(restarted(shape, 9)))).toBeGreaterThan(0.05);
  });

  it('by landmarks starts at the first, also in a mirrored specimen', () => {
    const shapes = [shape, moved(shape, 2, 3), moved(shape, 1, 2).map(([x, y]) => [-x, y])];
    const study = studyOf(
      shapes.map((each, i) => restarted(each, 11 * i)),
      (i) => ({ landmarks: [5, 25, 40].map((at) => shapes[i][at]), mirrored: i === 2 }),
    );
    const byLandmarks = set(study, { fourier: 'outline', fourierAlign: 'landmarks' });
    expect(largestDistance(byLandmarks)).toBeLessThan(1e-9);
  });

  it('leaves out what is no outline, and warns of round ones and open traces', () => {
    const line = [0, 1, 2].map((x) => [x, x]);
    const circle = ring(40, (t) => [Math.cos(t), 0.97 * Math.sin(t)]);
    const { leftOut, warnings } = analysedShapes(
      studyOf([shape, [], line, [...shape, null], circle, shape.slice(0, 31)]),
    );
    expect(leftOut.map(({ reason }) => reason)).toEqual([
      'no outline',
      'its outline encloses no area',
      'a gap in its outline',
    ]);
    expect(warnings.join()).toMatch(/nearly a circle .* 1 specimen: o4/);
    expect(warnings.join()).toMatch(/closed by a straight line: o5/);
  });

  it('finds a mirror image, and nothing in a sound study', () => {
    const study = twoKinds();
    expect(outlineFaults(analysedShapes(study))).toEqual([]);
    const flipped = updateSpecimens(['s4'], () => ({ mirrored: true }))(study);
    const [fault] = outlineFaults(analysedShapes(flipped));
    expect([fault.kind, fault.specimen.key]).toEqual(['mirrored', 's4']);
  });
});

describe('a study with only outlines', () => {
  it('averages coefficients without superimposing them as points', () => {
    const fit = analysedShapes(set(twoKinds(), { averageBy: 'kind' }));
    expect(toRows(fit.aligned).map((row) => row.slice(0, 3))).toEqual([
      [1, 0, 0],
      [1, 0, 0],
    ]);
  });

  it('refuses an analysis that needs landmarks', () => {
    const study = withAnalysis(twoKinds(), 'relativeWarps', {});
    expect(() => resultOf(study, 'relativeWarps')).toThrow(/needs landmarks/);
  });

  it('has analyses, a report and a script that speak of no landmarks', async () => {
    const study = Object.entries({
      model: { formula: 'log(size) + kind' },
      groups: { by: ['kind'] },
      cva: { by: ['kind'] },
      regression: { predictor: 'log(size)' },
      repeatability: { by: ['pair'] },
      pls: { covariates: ['size'] },
    }).reduce(
      (own, [kind, settings]) => withAnalysis(own, kind, settings),
      updateSettings('statistics', { permutations: 99 })(twoKinds()),
    );
    expect(resultOf(study, 'cva').accuracy).toBe(1);
    expect(findingOf(study, 'groups').answer).toContain('Fourier distance');
    const report = await assembleReport(study, { media: null, strict: true });
    expect(JSON.stringify(report.sections)).not.toMatch(/landmark|grid|Procrustes (?!ANOVA)/);
    expect(report.references.join()).toContain('Elliptic Fourier features');
    const files = filesForR(study);
    expect(files['coefficients.csv']).toMatch(/id,a1,b1,c1,d1,a2/);
    expect(files['analysis.R']).not.toContain('align(landmarks)');
  });
});
