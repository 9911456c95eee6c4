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

/** Long axes count as lying alike when the mean of their doubled directions is this long. */
const ALIKE = 0.8;

/** Starting at the other end of the long axis negates the even harmonics. */
function swapEnds(row: Float64Array): void {
  row.set(row.map((value, j) => (isEven(j) ? -value : value)));
}

/** Which outlines have their even harmonics on the other side of the main axis from the first's. */
function differInShape(outlines: Float64Array[]): boolean[] {
  if (outlines[0].length < 8) return outlines.map(() => false);
  const even = fromRows(outlines.map((row) => row.filter((_, i) => isEven(i))));
  const axis = rowOf(symmetricEigen(multiply(even, even, { transposeA: true })).vectors, 0);
  const sides = outlines.map((_, i) => dot(rowOf(even, i), axis) < 0);
  return sides.map((side) => side !== sides[0]);
}

export interface EllipseAlignment {
  sizes: number[];
  /** Whether the long axes were digitised lying much the same way. */
  lieAlike: boolean;
  /** The minority that now point the other way from the rest, against how they were digitised. */
  turned: number[];
}

/**
 * Starts each outline at an end of its first ellipse, and lays that along x with a1 = 1. The end is
 * chosen by the shapes or, when `upright`, by the way that they lay.
 */
export function alignByEllipse(outlines: Float64Array[], upright: boolean): EllipseAlignment {
  const axes = outlines.map((row) => {
    const [a, b, c, d] = row;
    moveStart(row, Math.atan2(2 * (a * b + c * d), a * a + c * c - b * b - d * d) / 2);
    const [size, angle] = [Math.hypot(row[0], row[2]), Math.atan2(row[2], row[0])];
    turnOutline(row, -angle, size);
    // These are so by construction, and rounding error would pass for variation.
    row.set([1, 0, 0]);
    return { size, angle };
  });
  const [cos, sin] = meanRow(
    fromRows(axes.map(({ angle }) => [Math.cos(2 * angle), Math.sin(2 * angle)])),
  );
  const pointsBack = axes.map(({ angle }) => Math.cos(angle - Math.atan2(sin, cos) / 2) < 0);
  const swapped = upright ? pointsBack : differInShape(outlines);
  outlines.forEach((row, i) => swapped[i] && swapEnds(row));
  const [some, others] = [true, false].map((side) =>
    [...outlines.keys()].filter((i) => (swapped[i] === pointsBack[i]) === side),
  );
  return {
    sizes: axes.map(({ size }) => size),
    lieAlike: Math.hypot(cos, sin) > ALIKE,
    turned: some.length < others.length ? some : others,
  };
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
