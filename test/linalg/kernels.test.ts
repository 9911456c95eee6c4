import fc from 'fast-check';
import { CholeskyDecomposition, EigenvalueDecomposition, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';

import { seededRandom } from '../../core/common/random';
import { cholesky } from '../../core/linalg/cholesky';
import { applyHouseholder, householder } from '../../core/linalg/householder';
import { leadingEigen } from '../../core/linalg/leadingEigen';
import {
  addScaled,
  dot,
  fromRows,
  identity,
  rowRange,
  scaled,
  stackRows,
  toRows,
  transpose,
  zeros,
} from '../../core/linalg/matrix';
import { multiply } from '../../core/linalg/multiply';
import { pivotedSolver } from '../../core/linalg/pivotedSolver';
import { radialMatrix, withRadialCholesky } from '../../core/linalg/radialMatrix';
import { radialSum } from '../../core/linalg/radialSum';
import { solveDirected } from '../../core/linalg/solveDirected';
import { solveLower } from '../../core/linalg/solveLower';
import { projectOntoQr, streamingQr } from '../../core/linalg/streamingQr';
import { fromMlMatrix, symmetricEigen, toMlMatrix } from '../../core/linalg/symmetricEigen';

function noise(rows, columns, seed = 1) {
  const random = seededRandom(seed, rows * 1000 + columns);
  const matrix = zeros(rows, columns);
  return { ...matrix, data: matrix.data.map(() => 2 * random() - 1) };
}

const times = (a, b) => fromMlMatrix(toMlMatrix(a).mmul(toMlMatrix(b)));
const symmetric = (n) => addScaled(noise(n, n), transpose(noise(n, n)), 1);
const definite = (n) => addScaled(symmetric(n), identity(n), 3 * Math.sqrt(n) + 3);
const size = (max) => fc.integer({ min: 1, max });
const forAll = (arbitraries, check, examples = []) =>
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { numRuns: 30, examples },
  );

describe('agrees with ml-matrix', () => {
  test('multiply', () => {
    forAll(
      [size(70), size(70), size(70), fc.boolean(), fc.boolean()],
      (m, k, n, transposeA, transposeB) => {
        const [a, b] = [noise(m, k), noise(k, n, 2)];
        const product = multiply(transposeA ? transpose(a) : a, transposeB ? transpose(b) : b, {
          transposeA,
          transposeB,
        });
        expect(product).toBeNear(times(a, b), 1e-12);
      },
      // Past each of the kernel's block sizes.
      [
        [1027, 5, 3, false, false],
        [3, 515, 131, true, true],
      ],
    );
  });

  test('multiply by its own transpose', () => {
    forAll(
      [size(70), size(70)],
      (m, k) => {
        const a = noise(m, k);
        expect(multiply(a, a, { transposeB: true })).toBeNear(times(a, transpose(a)), 1e-12);
        expect(multiply(a, a, { transposeA: true })).toBeNear(times(transpose(a), a), 1e-12);
      },
      [[1029, 2]],
    );
  });

  test('cholesky and its solves', () => {
    forAll(
      [size(90), size(20)],
      (n, width) => {
        const [a, b] = [definite(n), noise(n, width)];
        const g = cholesky(a);
        expect(g).toBeNear(
          fromMlMatrix(new CholeskyDecomposition(toMlMatrix(a)).lowerTriangularMatrix),
          1e-12,
        );
        expect(times(g, solveLower(g, b))).toBeNear(b, 1e-12);
        expect(times(transpose(g), solveLower(g, b, { transposed: true }))).toBeNear(b, 1e-12);
      },
      [
        [301, 9],
        [1, 1],
        [76, 2],
        [77, 3],
      ],
    );
  });

  test('pivotedSolver', () => {
    forAll([size(120), size(9)], (n, width) => {
      const [a, b] = [noise(n, n), noise(n, width, 2)];
      expect(pivotedSolver(a)(b)).toBeNear(fromMlMatrix(solve(toMlMatrix(a), toMlMatrix(b))), 1e-8);
    });
  });

  test('symmetricEigen', () => {
    forAll([size(70), size(70)], (n, count) => {
      const a = symmetric(n);
      const { values, vectors } = symmetricEigen(a, { count });
      const oracle = new EigenvalueDecomposition(toMlMatrix(a), { assumeSymmetric: true });
      expect(values).toBeNear(oracle.realEigenvalues.reverse(), 1e-12);
      const expected = toRows(transpose(fromMlMatrix(oracle.eigenvectorMatrix))).reverse();
      expect(vectors.rows).toBe(Math.min(n, count));
      toRows(vectors).forEach((vector, j) => expect(vector).toBeNearUpToSign(expected[j], 1e-10));
    });
  });

  test('streamingQr', () => {
    forAll([size(60), size(90), size(50)], (n, extra, height) => {
      const [a, b] = [noise(n + extra, n), noise(n + extra, 2, 2)];
      const bands = [];
      for (let top = 0; top < a.rows; top += height)
        bands.push(transpose(rowRange(a, top, Math.min(a.rows, top + height))));
      const qr = streamingQr(n, bands);
      const { projected, squares } = projectOntoQr(qr, b);
      const expected = fromMlMatrix(solve(toMlMatrix(a), toMlMatrix(b)));
      expect(solveLower(qr.lower, projected, { transposed: true })).toBeNear(expected, 1e-9);
      const { data } = addScaled(b, times(a, expected), -1);
      expect(squares).toBeNear(dot(data, data), 1e-9);
    });
  });

  test('solveDirected', () => {
    forAll([size(40), size(21), size(30), fc.constantFrom(2, 3)], (n, p, m, d) => {
      const [b, vectors, sides] = [definite(p), noise(n, m * d), noise(n, m, 2)];
      const points = Int32Array.from({ length: m }, (_, j) => (5 * j) % p);
      const found = solveDirected({ b, points, vectors, ridge: 9 }, sides, identity(m));
      expect(found.unsolved).toEqual([]);
      toRows(vectors).forEach((row, i) => {
        const u = { rows: m, columns: d, data: Float64Array.from(row) };
        const system = toRows(times(u, transpose(u))).map((cosines, j) =>
          cosines.map((x, k) => x * b.data[points[j] * p + points[k]] + (j === k ? 9 : 0)),
        );
        const side = transpose(rowRange(sides, i, i + 1));
        const expected = fromMlMatrix(solve(toMlMatrix(fromRows(system)), toMlMatrix(side)));
        expect(toRows(found.solutions)[i]).toBeNear([...expected.data], 1e-6);
      });
    });
  });

  test('householder', () => {
    forAll([size(6), size(30)], (n, extra) => {
      const a = noise(n + extra, n);
      const qr = householder(a);
      expect(applyHouseholder(qr, stackRows(transpose(qr.lower), zeros(extra, n)))).toBeNear(
        a,
        1e-13,
      );
    });
  });

  test.each([
    ['halfQLogQ', (q) => (q * Math.log(q)) / 2],
    ['logQPlusOne', (q) => Math.log(q) + 1],
    ['minusRootQ', (q) => -Math.sqrt(q)],
    [{ rLogRAt: 1.5 }, (q) => -1.5 * Math.sqrt(q) * Math.log(1.5 * Math.sqrt(q))],
    [Math.cos, Math.cos],
  ])('radial sums of %s', (profile, value) => {
    forAll([size(50), size(300), size(5), fc.constantFrom(2, 3)], (p, m, width, d) => {
      const [points, centres, weights] = [noise(p, d), noise(m, d, 2), noise(m, width, 3)];
      const expected = fromRows(
        toRows(points).map((x) =>
          toRows(centres).map((y) => value(x.reduce((q, _, k) => q + (x[k] - y[k]) ** 2, 0))),
        ),
      );
      expect(radialMatrix(points, centres, profile)).toBeNear(expected, 1e-14);
      expect(radialSum(points, centres, weights, profile)).toBeNear(
        times(expected, weights),
        1e-12,
      );
    });
  });

  test.each(['halfQLogQ', Math.cos])(
    'radial sums of %s in a frame, with an affine part',
    (profile) => {
      forAll([size(300), size(70), size(40), fc.constantFrom(2, 3)], (p, m, width, d) => {
        const [points, centres, weights] = [noise(p, d), noise(m, d, 2), noise(m, width, 3)];
        const [origin, affine] = [noise(1, d, 4).data, noise(d + 1, width, 5)];
        const moved = toRows(points).map((x) => x.map((value, k) => (value - origin[k]) / 2));
        expect(
          radialSum(points, centres, weights, profile, { frame: { origin, factor: 0.5 }, affine }),
        ).toBeNear(
          addScaled(
            times(radialMatrix(fromRows(moved), centres, profile), weights),
            times(fromRows(moved.map((x) => [1, ...x])), affine),
            1,
          ),
          1e-12,
        );
      });
    },
  );

  test.each(['halfQLogQ', Math.cos])('withRadialCholesky of %s', (profile) => {
    forAll(
      [size(90), fc.constantFrom(2, 3)],
      (n, d) => {
        const [points, left, ridge] = [noise(n, d), noise(n, 5, 2), 12 * n];
        const whole = addScaled(radialMatrix(points, points, profile), identity(n), ridge);
        const oracle = new CholeskyDecomposition(
          toMlMatrix(addScaled(whole, times(left, transpose(left)), -1)),
        );
        const b = noise(n, 1 + (n % 4), 3);
        const [lower, x] = withRadialCholesky(
          points,
          profile,
          (factor) => [factor.lower(), factor.solve(b)],
          { less: { left, right: transpose(left) }, ridge },
        );
        expect(lower).toBeNear(fromMlMatrix(oracle.lowerTriangularMatrix), 1e-12);
        expect(x).toBeNear(fromMlMatrix(oracle.solve(toMlMatrix(b))), 1e-14);
      },
      [[263, 2]],
    );
  });
});

test('the vectorised logarithm is right to rounding at any magnitude, and 0 ln 0 is 0', () => {
  const radii = Array.from({ length: 4001 }, (_, i) => 1.1 ** (i / 2 - 1000));
  const logs = radialMatrix(zeros(1, 2), fromRows(radii.map((r) => [r, 0])), 'logQPlusOne').data;
  const errors = radii.map(
    (r, i) => (logs[i] - 1 - Math.log(r * r)) / Math.max(1, Math.abs(logs[i])),
  );
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(3 * Number.EPSILON);
  expect(radialMatrix(zeros(1, 2), zeros(1, 2), 'halfQLogQ')).toBeNear(0, 0);
});

test.each([
  ['zero', zeros(9, 9)],
  ['the identity', identity(9)],
  ['of rank 3', times(noise(80, 3), transpose(noise(80, 3)))],
  ['all ones', { ...zeros(150, 150), data: new Float64Array(22_500).fill(1) }],
  ['large enough to be reduced in pieces', symmetric(411)],
  ['tiny', scaled(symmetric(12), 1e-200)],
  ['huge', scaled(symmetric(12), 1e200)],
])('symmetricEigen rebuilds a matrix that is %s', (_, a) => {
  const { values, vectors } = symmetricEigen(a);
  expect(times(vectors, transpose(vectors))).toBeNear(identity(a.rows), 1e-13);
  const weighted = fromRows(toRows(vectors).map((row, j) => row.map((x) => x * values[j])));
  expect(times(transpose(vectors), weighted)).toBeNear(a, 1e-13 * values[0]);
});

test('leadingEigen finds repeated eigenvalues', () => {
  const spectrum = Array.from({ length: 400 }, (_, i) => 1 / (1 + Math.floor(i / 3)) ** 2);
  const apply = (rows) => fromRows(toRows(rows).map((row) => row.map((x, i) => x * spectrum[i])));
  expect(leadingEigen(apply, { size: 400, count: 7, most: 200 }).values).toBeNear(
    spectrum.slice(0, 7),
    1e-13,
  );
  expect(leadingEigen(apply, { size: 400, count: 7, most: 40 })).toBeNull();
});

test('solveDirected names the systems that it could not solve', () => {
  const m = 200;
  const b = identity(m);
  const vectors = fromRows(
    [1, 0.95, 1].map((fall) => Array.from({ length: 2 * m }, (_, j) => fall ** (j / 2))),
  );
  const sides = stackRows(noise(2, m), zeros(1, m));
  const points = Int32Array.from(Array(m).keys());
  const { solutions, unsolved } = solveDirected({ b, points, vectors, ridge: 0 }, sides, b);
  expect(unsolved).toEqual([1]);
  expect(toRows(solutions)[2]).toEqual(Array(m).fill(0));
});

test('a matrix that cannot be factored gives null, and is left as it was', () => {
  const a = symmetric(50);
  expect(cholesky(a)).toBeNull();
  expect(a).toBeNear(symmetric(50), 0);
  expect(pivotedSolver(zeros(3, 3))).toBeNull();
});

test('a cancelled factorisation leaves the kernels usable', () => {
  const cancel = () => {
    throw new Error('cancelled');
  };
  expect(() => cholesky(definite(60), { onProgress: cancel })).toThrow('cancelled');
  expect(multiply(identity(30), noise(30, 30))).toBeNear(noise(30, 30), 0);
});
