import { describe, expect, test } from 'vitest';

import { fromRows, identity, rowRange, toRows } from '../../core/linalg/matrix';
import { multiply } from '../../core/linalg/multiply';
import { splineResiduals } from '../../core/spline/evaluateSpline';
import { fitSpline } from '../../core/spline/prepareSpline';
import { principalWarps } from '../../core/spline/principalWarps';
import { randomWarp } from '../../core/spline/randomWarp';
import { farthestPoints } from '../../core/spline/solvers/farthestPoints';
import { bend, cloud, lattice, mapRows } from './examples';

const METHODS = ['subsample', 'basis-subset', 'nystrom'];
const ratios = (a, b) => a.map((value, j) => value / b[j]);

describe.each([2, 3])('in %iD', (d) => {
  const source = cloud(50, d);
  const target = bend(source);
  const at = cloud(9, d, 2);

  test.each(METHODS)('%s with every point is exact, smoothed or not', (method) => {
    for (const lambda of [0, 25]) {
      const exact = fitSpline(source, target, { lambda });
      const spline = fitSpline(source, target, { lambda, method, subset: 50 });
      expect(spline.map(at)).toBeNear(exact.map(at), 1e-8);
      expect(spline.bendingEnergy).toBeNear(exact.bendingEnergy, 1e-8);
    }
  });

  test.each(METHODS)('%s keeps affine maps, and does not depend on place or size', (method) => {
    const options = { method, subset: 12 };
    const move = (points) =>
      mapRows(points, ([x, y, ...z]) => [
        3 * x - 4 * y + 1e4,
        4 * x + 3 * y,
        ...z.map((v) => 5 * v),
      ]);
    const affine = fitSpline(source, move(source), options);
    expect(affine.map(at)).toBeNear(move(at));
    expect(affine.bendingEnergy).toBeNear(0, 1e-18);
    expect(fitSpline(move(source), target, options).map(move(at))).toBeNear(
      fitSpline(source, target, options).map(at),
    );
    expect(fitSpline(source, move(source), { method, subset: d + 1, lambda: 1 }).map(at)).toBeNear(
      move(at),
    );
  });

  test('nystrom with every point gives the exact warps', () => {
    const [exact, all] = [
      principalWarps(source),
      principalWarps(source, { method: 'nystrom', subset: 50 }),
    ];
    expect(ratios(all.eigenvalues, exact.eigenvalues)).toBeNear(
      exact.eigenvalues.map(() => 1),
      1e-9,
    );
    expect(all.vectors).toBeNear(exact.vectors, 1e-8);
  });

  test('approximate warps are m − d − 1 unit vectors at right angles, which share out the energy', () => {
    const options = { method: 'nystrom', subset: 15 };
    const { eigenvalues, vectors } = principalWarps(source, options);
    expect(multiply(vectors, vectors, { transposeB: true })).toBeNear(identity(14 - d));
    expect(multiply(vectors, source).data).toBeNear(new Float64Array((14 - d) * d));
    const energy = toRows(multiply(vectors, target)).reduce(
      (sum, z, j) => sum + eigenvalues[j] * Math.hypot(...z) ** 2,
      0,
    );
    expect(energy).toBeNear(fitSpline(source, target, options).bendingEnergy);
  });

  test('a random warp has the energy asked for, and follows its seed', () => {
    const warped = randomWarp(source, 0.8, { seed: 3 });
    expect(fitSpline(source, warped).bendingEnergy).toBeNear(0.8);
    expect(randomWarp(source, 0.8, { seed: 3 })).toEqual(warped);
    expect(randomWarp(source, 0.8, { seed: 4 })).not.toEqual(warped);
  });

  test.each([{}, { method: 'nystrom', subset: 300 }])(
    'the few broadest warps of many points, found by iteration, are those of the full set: %o',
    (options) => {
      const many = d === 2 ? lattice(26, 1) : cloud(700, 3);
      const [few, more] = [5, 40].map((count) => principalWarps(many, { ...options, count }));
      expect(ratios(few.eigenvalues, more.eigenvalues)).toBeNear([1, 1, 1, 1, 1], 1e-10);
      expect(rowRange(few.vectors, 0, 1)).toBeNear(rowRange(more.vectors, 0, 1), 1e-9);
    },
  );
});

test('a random warp of a symmetric shape does not hang on rounding', () => {
  const [grid, moved] = [lattice(6, 1), lattice(6, 1, 0.3)];
  const back = mapRows(randomWarp(moved, 0.8), (point) => point.map((x) => x - 0.3));
  expect(back).toBeNear(randomWarp(grid, 0.8), 1e-10);
});

test("44 of the grid's points give its first four eigenvalues within 3%", () => {
  const grid = lattice(12, 128 / 11);
  const exact = principalWarps(grid, { count: 4 }).eigenvalues;
  const approximate = principalWarps(grid, { count: 4, method: 'nystrom', subset: 44 }).eigenvalues;
  expect(ratios(approximate, exact)).toBeNear([1, 1, 1, 1], 0.03);
});

test('auto approximates a dense outline, and says which points it used', () => {
  const outline = (count) =>
    fromRows(
      Array.from({ length: count }, (_, i) => [
        90 * Math.cos((6.28 * i) / count),
        50 * Math.sin((6.28 * i) / count),
      ]),
    );
  expect(fitSpline(outline(100), outline(100), { method: 'auto' })).toMatchObject({
    method: 'exact',
    subset: null,
  });
  const dense = outline(2001);
  const shares = [];
  const spline = fitSpline(dense, bend(dense), {
    method: 'auto',
    onProgress: (share) => shares.push(share),
  });
  expect(spline.method).toBe('nystrom');
  expect(new Set(spline.subset).size).toBe(500);
  expect(splineResiduals(spline, dense, bend(dense)).largest).toBeLessThan(1e-3);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeGreaterThan(0.8);
});

test('farthest-point sampling reaches the ends first, and never repeats a row', () => {
  const line = fromRows([0, 1, 2, 3, 4, 10, 10].map((x) => [x, 0]));
  expect(farthestPoints(line, 3).map((row) => line.data[2 * row])).toEqual(
    expect.arrayContaining([0, 10]),
  );
  expect(farthestPoints(line, 9).sort()).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

test('refuses subsets and sizes that cannot work, before the wait', () => {
  const grid = lattice(4, 1);
  const fit =
    (options, points = grid) =>
    () =>
      fitSpline(points, points, options);
  expect(fit({ method: 'nystrom', subset: 2 })).toThrow(/at least 3 points/);
  expect(fit({ method: 'nystrom', subset: [0, 1, 1, 5] })).toThrow(/distinct rows/);
  expect(fit({ method: 'subsample', subset: [0, 1, 2] })).toThrow(/subset are too flat/);
  expect(fit({}, lattice(110, 1))).toThrow(/at most 12,000 points.*nystrom/);
  expect(fit({ lambda: 'auto' }, lattice(80, 1))).toThrow(/at most 5,000 points/);
  expect(() => principalWarps(grid, { method: 'subsample' })).toThrow(/Use exact or nystrom/);
});
