import { describe, expect, test } from 'vitest';

import { addScaled, fromRows, rowOf, toRows } from '../../core/linalg/matrix';
import { deformation } from '../../core/shape/deformation/deformation';
import { kernelComparison } from '../../core/shape/deformation/kernelComparison';
import { randomGrids } from '../../core/shape/deformation/randomGrids';
import { diameterOf } from '../../core/shape/deformation/splineOptions';
import { uniformPart } from '../../core/shape/deformation/uniformPart';
import { warpAnalysis } from '../../core/shape/deformation/warpAnalysis';
import { superimpose } from '../../core/shape/superimpose';
import { fitSpline } from '../../core/spline/prepareSpline';
import { createStudy } from '../../core/study/createStudy';
import { deformSettings } from '../../core/study/settings/deform';
import { cloud, mapRows } from '../spline/examples';

const settingsOf = (given = {}) => deformSettings.parse(given);
const studyOf = (count, d) =>
  createStudy(
    [2, 3, 4].map((seed) => ({
      id: `s${seed}`,
      landmarks: toRows(addScaled(cloud(count, d), cloud(count, d, seed, 4), 1)),
    })),
  );

describe.each([2, 3])('in %iD', (d) => {
  const aligned = superimpose(studyOf(30, d));

  test('the distance from the mean to a specimen is the one that every other view gives', () => {
    const distances = aligned.specimens.map(
      ({ key }) =>
        deformation(aligned, settingsOf({ to: { kind: 'specimen', key } })).procrustesDistance,
    );
    expect(distances).toBeNear(aligned.distances, 1e-14);
  });

  test('the uniform and non-uniform parts make up the whole', () => {
    const [total, uniform, rest] = ['total', 'uniform', 'non-uniform'].map((part) =>
      deformation(aligned, settingsOf({ part })),
    );
    expect(addScaled(uniform.displacement.nodes, rest.displacement.nodes, 1)).toBeNear(
      total.displacement.nodes,
    );
    expect([uniform.bendingEnergy, rest.bendingEnergy]).toBeNear([0, total.bendingEnergy]);
  });

  test('r ln r and kernels with a parameter see the shape 500 across', () => {
    for (const kernel of [{ name: 'r-log-r' }, { name: 'gaussian', parameter: 80 }]) {
      const { grid, displacement, bendingEnergy } = deformation(
        aligned,
        settingsOf({ kernel, smoothing: 0.1 }),
      );
      const factor = 500 / diameterOf(grid.shape);
      const enlarged = (points) => mapRows(points, (point) => point.map((x) => factor * x));
      const spline = fitSpline(enlarged(grid.shape), displacement.shape, { kernel, lambda: 0.1 });
      expect(displacement.nodes).toBeNear(spline.map(enlarged(grid.lattice.nodes)));
      expect(bendingEnergy).toBeNull();
    }
  });

  test.each([{}, { method: 'subsample', subset: 14 }])(
    'partial warps rebuild the target and share its energy: %o',
    (given) => {
      const { uniform, partials, rest, fit, exact, surfaces } = warpAnalysis(
        aligned,
        settingsOf(given),
        { count: 5, withExact: true },
      );
      const whole = [...partials, rest].reduce(
        (sum, { displacement }) => addScaled(sum, displacement.shape, 1),
        uniform.shape,
      );
      expect(whole).toBeNear(deformation(aligned, settingsOf()).displacement.shape);
      expect(partials.reduce((sum, { share }) => sum + share, 0)).toBeLessThan(1);
      expect(partials.reduce((sum, { share }) => sum + share, rest.share)).toBeNear(1);
      expect(fit.method).toBe(given.method ? 'nystrom' : 'exact');
      expect(exact?.every(({ eigenvalue }, j) => eigenvalue < surfaces[j].eigenvalue)).toBe(
        given.method && true,
      );
    },
  );

  test('random warps are as bent as the deformation, unless told otherwise', () => {
    const { bendingEnergy } = deformation(aligned, settingsOf());
    for (const asked of [null, 0.02]) {
      const { grid, draws } = randomGrids(aligned, settingsOf(), {
        bendingEnergy: asked,
        firstSeed: 1,
        count: 2,
      });
      const energies = draws.map(
        ({ displacement }) => fitSpline(grid.shape, displacement.shape).bendingEnergy,
      );
      expect(energies).toBeNear([asked ?? bendingEnergy, asked ?? bendingEnergy]);
    }
  });
});

test('exaggeration changes the expansion, and neither the energy nor the corners', () => {
  const aligned = superimpose(studyOf(12, 2));
  const [plain, stretched] = [1, 40].map((exaggeration) =>
    kernelComparison(aligned, settingsOf({ exaggeration })),
  );
  expect(plain.map(({ fit }) => fit.kernel.name)).toEqual(['thin-plate', 'linear', 'r-log-r']);
  expect(stretched.map(({ cornerMoves }) => cornerMoves)).toEqual(
    plain.map(({ cornerMoves }) => cornerMoves),
  );
  expect([plain[0].folded, stretched[0].folded]).toEqual([false, true]);
  expect(stretched[0].bendingEnergy).toBe(plain[0].bendingEnergy);
  const { displacement, grid, cornerMoves } = plain[1];
  expect(cornerMoves[2]).toBeNear(
    (100 * Math.hypot(...rowOf(displacement.nodes, 0))) / diameterOf(grid.shape),
  );
});

test('a flat shape is told why it has no uniform part', () => {
  const flat = fromRows(toRows(cloud(8, 2)).map((point) => [...point, 0]));
  expect(() => uniformPart(flat, flat)).toThrow(/lie on one plane/);
});

test('a dense shape is approximated unasked, with its subset and residual error', () => {
  const { fit } = deformation(superimpose(studyOf(2100, 2)), settingsOf());
  expect(fit).toMatchObject({ method: 'nystrom', pointCount: 2100, subset: { length: 500 } });
  expect(fit.residuals.share).toBeGreaterThan(0.5);
  expect(fit.residuals.share).toBeLessThan(1);
});

test('close landmarks that move differently are named, until they are smoothed', () => {
  const base = toRows(cloud(8, 2));
  const nearFirst = (dx, dy) => ({
    id: `${dx}`,
    landmarks: [...base, [base[0][0] + dx, base[0][1] + dy]],
  });
  const aligned = superimpose(createStudy([nearFirst(0.6, 0.1), nearFirst(-0.5, 0)]));
  expect(deformation(aligned, settingsOf()).crowding).toEqual({
    message: expect.stringMatching(/^Landmarks 1 and 9 lie very close/),
    spare: [8],
  });
  expect(deformation(aligned, settingsOf({ smoothing: 1e-4 })).crowding).toBeNull();
  expect(deformation(superimpose(studyOf(12, 2)), settingsOf()).crowding).toBeNull();
});
