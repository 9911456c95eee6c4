import { describe, expect, test } from 'vitest';

import { seededRandom } from '../../core/common/random';
import { addScaled, dot, fromRows, identity, toRows } from '../../core/linalg/matrix';
import { splineResiduals } from '../../core/spline/evaluateSpline';
import { parseKernel } from '../../core/spline/parseKernel';
import { fitSpline, prepareSpline } from '../../core/spline/prepareSpline';
import { bend, cloud, lattice, mapRows } from './examples';

const KERNELS = [
  'thin-plate',
  'linear',
  'r-log-r',
  'power:1.5',
  'power:3',
  'multiquadric:100',
  'inverse-multiquadric:100',
  'shifted-thin-plate:10',
  'gaussian:12',
  'exponential:200',
  'shifted-log:50',
  'shifted-inverse:50',
];

test.each([
  ['thin-plate', 1, [0.53719, -0.07981, 0.06744, 0.09329]],
  ['thin-plate', 50, [0.53719, -0.07981, 0.06744, 0.09329]],
  ['linear', 1, [0.43424, -0.0182, -0.00595, -0.00965]],
  ['r-log-r', 50, [0.48375, -0.04242, 0.00883, 0.00792]],
  ['r-log-r', 1, [0.21773, 0.11742, -0.11106, -0.31181]],
])("Chen and Geman's Example 2 with %s at spacing %i", (name, spacing, expected) => {
  const grid = lattice(5, spacing, -2 * spacing);
  const heights = mapRows(grid, ([x, y]) => [Number(x === 0 && y === 0)]);
  const at = fromRows([0.5, 1.5, 3, 4].map((x) => [x * spacing, 0]));
  expect(fitSpline(grid, heights, { kernel: { name } }).map(at)).toBeNear(expected, 5e-6);
});

describe.each([2, 3])('in %iD', (d) => {
  const source = cloud(30, d);
  const target = bend(source);
  const at = cloud(5, d, 2);

  test.each(KERNELS)('%s interpolates, keeps affine maps and has the right Jacobian', (text) => {
    const prepared = prepareSpline(source, { kernel: parseKernel(text) });
    const spline = prepared.fit(target);
    expect(spline.map(source)).toBeNear(target, 1e-8);
    expect(spline.bendingEnergy === null).toBe(text !== 'thin-plate');
    expect(prepared.fit(source).map(at)).toBeNear(at, 1e-8);
    const nudged = (axis, step) =>
      spline.map(mapRows(at, (point) => point.map((x, k) => (k === axis ? x + step : x))));
    const slopes = Array.from(
      { length: d },
      (_, axis) => addScaled(nudged(axis, 1e-3), nudged(axis, -1e-3), -1).data,
    );
    const expected = Array.from(slopes[0], (_, entry) =>
      slopes.map((slope) => slope[entry] / 2e-3),
    );
    expect(spline.jacobians(at)).toBeNear(expected, 1e-6);
    expect(spline.jacobians(source).data.every((value) => Math.abs(value) < 10)).toBe(true);
  });

  test.each(KERNELS)('%s misses by more as it is smoothed more', (text) => {
    const misses = [1e-4, 1e-2, 1, 100].map((lambda) => {
      const spline = fitSpline(source, target, { kernel: parseKernel(text), lambda });
      return splineResiduals(spline, source, target).rootMeanSquare;
    });
    expect(misses).toEqual([...new Set(misses)].sort((a, b) => a - b));
  });
});

test.each([{}, { method: 'nystrom', subset: 25 }])(
  'cross-validation minimises its criterion: %o',
  (options) => {
    const source = cloud(60, 2);
    const random = seededRandom(5);
    const target = mapRows(bend(source), (point) => point.map((x) => x + 4 * random()));
    const criterion = (lambda) => {
      const prepared = prepareSpline(source, { ...options, lambda });
      const trace = toRows(prepared.fit(identity(60)).map(source)).reduce(
        (sum, row, i) => sum + row[i],
        0,
      );
      const { data } = addScaled(prepared.fit(target).map(source), target, -1);
      return (60 * dot(data, data)) / (60 - trace) ** 2;
    };
    const spline = fitSpline(source, target, { ...options, lambda: 'auto' });
    for (const factor of [1e-3, 0.5, 0.98, 1.02, 2, 1e3]) {
      expect(criterion(spline.lambda)).toBeLessThan(criterion(factor * spline.lambda));
    }
    expect(spline.map(source)).toBeNear(
      fitSpline(source, target, { ...options, lambda: spline.lambda }).map(source),
    );
  },
);

test('an ill-conditioned system is flagged, then refused, with its remedy', () => {
  const grid = lattice(5, 1);
  const fit = (text, lambda = 0) =>
    fitSpline(grid, bend(grid), { kernel: parseKernel(text), lambda });
  expect(fit('gaussian:3').warnings).toEqual([]);
  expect(fit('gaussian:9').warnings[0]).toMatch(/ill-conditioned.*smaller parameter/);
  expect(() => fit('gaussian:30')).toThrow(/gaussian:30 .* ill-conditioned.*smaller parameter/);
  expect(fit('gaussian:30', 1e-6).warnings).toEqual([]);
  expect(() => fit('power:2')).toThrow(/power:2 is singular/);
  expect(() => fit('power:4')).toThrow(/singular.*power below 4/);
});

test.each([
  ['cubic', /no kernel "cubic".*power:k/],
  ['linear:2', /takes no parameter/],
  ['gaussian', /needs its parameter/],
  ['gaussian:', /Expected a number/],
  ['gaussian:0', /above 0/],
  ['multiquadric:-1', /0 or more/],
])('the kernel "%s" is refused', (text, message) => {
  expect(() => fitSpline(cloud(5, 2), cloud(5, 2), { kernel: parseKernel(text) })).toThrow(message);
});
