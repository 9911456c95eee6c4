import fc from 'fast-check';
import { afterAll, expect } from 'vitest';

import { removeScratchFolders } from './scratchFolder';

afterAll(removeScratchFolders);

fc.configureGlobal({ seed: 20_260_101 });

const flatten = (value) =>
  typeof value === 'number' ? [value] : Array.from(value.data ?? value).flatMap(flatten);

function largestGap(actual, expected, sign = 1) {
  const [a, b] = [flatten(actual), flatten(expected)];
  if (a.length !== b.length) return Infinity;
  return a.reduce((gap, value, i) => Math.max(gap, Math.abs(value - sign * b[i])), 0);
}

const verdict = (gap, tolerance) => ({
  pass: gap <= tolerance,
  message: () => `the largest difference is ${gap}; the tolerance is ${tolerance}`,
});

// Both take numbers, nested lists, typed arrays and matrices.
expect.extend({
  toBeNear: (actual, expected, tolerance = 1e-9) =>
    verdict(largestGap(actual, expected), tolerance),
  toBeNearUpToSign: (actual, expected, tolerance = 1e-9) =>
    verdict(Math.min(largestGap(actual, expected), largestGap(actual, expected, -1)), tolerance),
});
