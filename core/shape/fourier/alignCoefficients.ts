// Each alignment changes the coefficients in place, and returns the sizes that it divided out.
import { dot, fromRows, rowOf } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { distanceBetween } from '../../study/polyline';
import { meanRow } from '../configuration';
import { moveStart, turnOutline } from './ellipticFourier';

const TOLERANCE = 1e-12;
const MOST_ROUNDS = 500;

const isEven = (place: number): boolean => (place >> 2) % 2 === 1;

/** Starting at the other end of the long axis negates the even harmonics. This picks one end for all. */
function agreeOnEnd(outlines: Float64Array[]): void {
  if (outlines[0].length < 8) return;
  const even = fromRows(outlines.map((row) => row.filter((_, i) => isEven(i))));
  const axis = rowOf(symmetricEigen(multiply(even, even, { transposeA: true })).vectors, 0);
  const sides = outlines.map((_, i) => dot(rowOf(even, i), axis) < 0);
  outlines.forEach((row, i) => {
    if (sides[i] !== sides[0]) row.set(row.map((value, j) => (isEven(j) ? -value : value)));
  });
}

/** Starts each outline at an end of its first ellipse, and lays that along x with a1 = 1. */
export function alignByEllipse(outlines: Float64Array[]): number[] {
  const sizes = outlines.map((row) => {
    const [a, b, c, d] = row;
    moveStart(row, Math.atan2(2 * (a * b + c * d), a * a + c * c - b * b - d * d) / 2);
    const size = Math.hypot(row[0], row[2]);
    turnOutline(row, -Math.atan2(row[2], row[0]), size);
    // These are so by construction, and rounding error would pass for variation.
    row.set([1, 0, 0]);
    return size;
  });
  agreeOnEnd(outlines);
  return sizes;
}

/** The turn that brings one outline's coefficients closest to another's. */
function bestTurn(from: Float64Array, to: Float64Array): number {
  let across = 0;
  for (let k = 0; k < from.length; k += 4) {
    for (const i of [k, k + 1]) across += from[i] * to[i + 2] - from[i + 2] * to[i];
  }
  return Math.atan2(across, dot(from, to));
}

/** Scales each outline to unit norm and turns it to the mean, keeping its start. */
export function alignByProcrustes(outlines: Float64Array[]): number[] {
  const sizes = outlines.map((row) => Math.sqrt(dot(row, row)));
  outlines.forEach((row, i) => turnOutline(row, 0, sizes[i]));
  let mean: Float64Array = outlines[0].slice();
  for (let round = 0, change = Infinity; change > TOLERANCE && round < MOST_ROUNDS; round++) {
    for (const row of outlines) turnOutline(row, bestTurn(row, mean));
    const next = meanRow(fromRows(outlines));
    change = distanceBetween(next, mean);
    mean = next;
  }
  return sizes;
}
