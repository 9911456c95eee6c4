import { describe, expect, it } from 'vitest';

import { relativeWarps } from '../../core/analyses/relativeWarps/relativeWarps';
import { dot, fromRows, identity, rowOf, selectRows, toRows } from '../../core/linalg/matrix';
import { multiply } from '../../core/linalg/multiply';
import { asShape } from '../../core/shape/configuration';
import { deformation } from '../../core/shape/deformation/deformation';
import { beforeAndAfter } from '../../core/shape/sliding/beforeAndAfter';
import { superimpose } from '../../core/shape/superimpose';
import {
  fitMergedSpline,
  mergedBendingEnergy,
  prepareMergedSpline,
  sitesOf,
} from '../../core/spline/mergeCoincident';
import { fitSpline } from '../../core/spline/prepareSpline';
import { pca } from '../../core/stats/pca';
import { createStudy } from '../../core/study/createStudy';
import {
  baseShape,
  changing,
  jittered,
  moved,
  normals,
  withSettings,
} from '../support/syntheticShapes';

describe.each([2, 3])('a spline on coincident points in %iD', (d) => {
  const distinct = fromRows(baseShape(8, d));
  const aim = fromRows(jittered(baseShape(8, d), 0.2, normals(1)));
  const rows = [0, 1, 2, 1, 3, 4, 5, 6, 7, 0, 1];
  const [source, target] = [distinct, aim].map((each) => selectRows(each, rows));
  const plain = fitSpline(distinct, aim);

  it('is the spline on the distinct ones', () => {
    expect(sitesOf(source).slice(0, 3)).toEqual([[0, 9], [1, 3, 10], [2]]);
    const at = fromRows(baseShape(5, d, 9));
    expect(fitMergedSpline(source, target).map(at).data).toBeNear(plain.map(at).data);
    expect(dot(target.data, multiply(mergedBendingEnergy(source), target).data)).toBeNear(
      plain.bendingEnergy,
    );
  });

  it('has orthonormal warps that sum to its bending energy', () => {
    const { eigenvalues, vectors } = prepareMergedSpline(source).principalWarps();
    expect([...eigenvalues]).toEqual([...eigenvalues].sort((a, b) => a - b));
    expect(multiply(vectors, vectors, { transposeB: true }).data).toBeNear(identity(7 - d).data);
    const energies = toRows(multiply(vectors, target)).map(
      (z, j) => eigenvalues[j] * Math.hypot(...z) ** 2,
    );
    expect(energies.reduce((a, b) => a + b)).toBeNear(plain.bendingEnergy);
  });

  it('still refuses a target that parts them', () => {
    const parted = fromRows(jittered(toRows(target), 0.1, normals(2)));
    expect(() => fitMergedSpline(source, parted)).toThrow(/coincident/);
  });
});

describe('an outline that repeats its first point', () => {
  const P = 12;
  const normal = normals(3);
  const rings = Array.from({ length: 12 }, () => {
    const ring = Array.from({ length: P }, (_, i) => {
      const angle = (2 * Math.PI * (i + 0.15 * normal())) / P;
      return [3 * Math.cos(angle), (2 + Math.cos(angle) / 2) * Math.sin(angle)];
    });
    return moved(jittered(ring, 0.03, normal), normal(), 50, 200);
  });
  const inner = Array.from({ length: P - 1 }, (_, i) => [i, i + 1, i + 2]).filter(([, i]) => i % 3);
  const studyOf = (sliders, superimposition = {}) =>
    withSettings(
      createStudy(
        rings.map((ring, i) => ({ id: `r${i}`, landmarks: [...ring, ring[0]] })),
        { scheme: { sliders } },
      ),
      { superimposition },
    );
  const pointsOf = (fit, row) => toRows(asShape(rowOf(fit.digitised.configurations, row), 2));

  it('has relative warps that equal its principal components, and a deformation', () => {
    const study = studyOf([]);
    const fit = superimpose(study);
    expect(fit.warnings).toEqual([
      expect.stringMatching(/Landmarks 1 and 13 coincide.*exclude landmark 13/),
    ]);
    expect(relativeWarps(fit).variances).toBeNear(pca(fit.aligned).variances);
    expect(deformation(fit, study.settings.deform).bendingEnergy).toBeGreaterThan(0);
  });

  describe.each(['bending-energy', 'procrustes'])('slid by %s', (slide) => {
    it('moves both copies as one, a short way', () => {
      const fit = superimpose(studyOf([[P, 0, 1], ...inner, [P - 1, P, 0]], { slide }));
      const [before, after] = beforeAndAfter(fit);
      const criterion = slide === 'procrustes' ? 'scatter' : 'energy';
      expect(after[criterion]).toBeLessThan(0.7 * before[criterion]);
      rings.forEach(([[x, y]], row) => {
        const points = pointsOf(fit, row);
        expect(points[P]).toBeNear(points[0]);
        const step = Math.hypot(points[0][0] - x, points[0][1] - y);
        expect(step).toBeGreaterThan(0);
        expect(step).toBeLessThan(40);
      });
    });

    it('holds a copy whose twin is fixed', () => {
      const fit = superimpose(studyOf([...inner, [P - 1, P, 1]], { slide }));
      expect(pointsOf(fit, 0)[P]).toEqual(rings[0][0]);
    });
  });

  it('has a missing copy estimated at its twin', () => {
    const study = changing(studyOf([], { missing: 'spline' }), 2, {
      landmarks: [...rings[2], 'missing'],
    });
    expect(pointsOf(superimpose(study), 2)[P]).toBeNear(rings[2][0], 1e-6);
  });
});
