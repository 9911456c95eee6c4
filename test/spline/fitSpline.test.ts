import { describe, expect, test } from 'vitest';

import { dot, fromRows, rowOf, toRows } from '../../core/linalg/matrix';
import { multiply } from '../../core/linalg/multiply';
import { bendingEnergyMatrix } from '../../core/spline/bendingEnergyMatrix';
import { fitSpline } from '../../core/spline/prepareSpline';
import { principalWarps } from '../../core/spline/principalWarps';
import { bend, cloud, FIVE, mapRows } from './examples';

describe.each([2, 3])('in %iD', (d) => {
  const source = cloud(40, d);
  const target = bend(source);
  const at = cloud(15, d, 2);

  test('interpolates', () => {
    expect(fitSpline(source, target).map(source)).toBeNear(target);
  });

  test('reproduces an affine map with no energy', () => {
    const affine = (points) => mapRows(points, ([x, y, z = 0]) => [2 * x - y + 3, x + z / 2 - 9]);
    const spline = fitSpline(source, affine(source));
    expect(spline.map(at)).toBeNear(affine(at));
    expect(spline.bendingEnergy).toBeNear(0, 1e-20);
  });

  test('does not depend on place, direction or size', () => {
    const move = (points) =>
      mapRows(points, ([x, y, ...z]) => [
        3 * x - 4 * y + 4e6,
        4 * x + 3 * y - 6e5,
        ...z.map((v) => 5 * v),
      ]);
    const [plain, moved] = [fitSpline(source, target), fitSpline(move(source), move(target))];
    expect(moved.map(move(at))).toBeNear(move(plain.map(at)), 1e-7);
    expect(moved.bendingEnergy / plain.bendingEnergy).toBeNear(d === 2 ? 1 : 5, 1e-8);
  });

  test('has the energy tr(YᵀBY), which the partial warps share out', () => {
    const { bendingEnergy } = fitSpline(source, target);
    expect(dot(target.data, multiply(bendingEnergyMatrix(source), target).data)).toBeNear(
      bendingEnergy,
      1e-8,
    );
    const { eigenvalues, vectors } = principalWarps(source);
    const scores = multiply(vectors, target);
    const shares = eigenvalues.map((value, j) => value * dot(rowOf(scores, j), rowOf(scores, j)));
    expect(shares.reduce((a, b) => a + b)).toBeNear(bendingEnergy, 1e-8);
  });

  test('is affine through d + 1 points', () => {
    const corners = cloud(d + 1, d);
    const spline = fitSpline(corners, bend(corners), { lambda: 'auto' });
    expect(spline.map(corners)).toBeNear(bend(corners));
    expect(spline.bendingEnergy).toBe(0);
    expect(principalWarps(corners).eigenvalues).toHaveLength(0);
  });
});

test("matches Bookstein's five landmarks, allowing for his kernel r² ln r²", () => {
  const { eigenvalues, vectors } = principalWarps(FIVE.source);
  expect(eigenvalues).toBeNear([2 * 0.148, 2 * 0.2837], 2e-4);
  expect(fitSpline(FIVE.source, FIVE.target).bendingEnergy).toBeNear(4 * 0.043, 2e-4);
  for (const row of toRows(vectors)) expect(Math.max(...row)).toBeGreaterThan(-Math.min(...row));
});

describe('refuses', () => {
  const fit = (rows, options) => () => fitSpline(fromRows(rows), fromRows(rows), options);
  const square = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];

  test('coincident landmarks by name, unless smoothed', () => {
    expect(fit([...square, [1, 0]])).toThrow(/Landmarks 2 and 5 .* coincident/);
    expect(fit([...square, [1, 0]], { labels: [...'abcde'] })).toThrow(/Landmarks b and e/);
    expect(fit([...square, [1, 0]], { lambda: 0.1 })().map(fromRows(square))).toBeNear(square);
  });

  test('almost coincident landmarks', () => {
    expect(fit([...square, [1, 1e-9]])).toThrow(/2 and 5 are almost coincident/);
  });

  test('a flat source', () => {
    expect(fit([0, 1, 2, 3].map((x) => [1e6 + 0.1 * x, 0.7 * x]))).toThrow(
      /1, 2, 3 and 4 .* collinear/,
    );
    expect(fit([0, 1, 2, 3].map((x) => [5, x]))).toThrow(/collinear/);
    expect(fit(square.map(([x, y]) => [x, y, 0.3 * x - y]))).toThrow(/coplanar/);
  });

  test('too few points, unequal counts, gaps and negative smoothing', () => {
    expect(fit(square.slice(2))).toThrow(/at least 3/);
    expect(() => fitSpline(FIVE.source, fromRows(square))).toThrow(/5 points .* has 4/);
    expect(fit([...square, [NaN, 2]])).toThrow(/Landmark 5 of the source/);
    expect(fit(square, { lambda: -1 })).toThrow(/0 or more/);
  });
});
