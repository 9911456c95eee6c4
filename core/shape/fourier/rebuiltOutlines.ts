// Coefficients turned back into points, for figures, which do no mathematics.
import { spreadSample } from '../../common/quantile';
import { type Matrix, rowOf, zeros } from '../../linalg/matrix';
import type { GridMaker } from '../deformation/deformationGrid';
import type { Superimposition } from '../Superimposition';
import { outlineOf } from './ellipticFourier';

/** More lines than this only darken the same band. */
const MOST_DRAWN = 150;

/** Some or all of the aligned outlines, and their mean. */
export interface RebuiltOutlines {
  mean: Matrix;
  /** `row` is the specimen's place among the `total` that were analysed. */
  drawn: { row: number; outline: Matrix }[];
  total: number;
}

export function rebuiltOutlines(
  { aligned, consensus }: Superimposition,
  rows: ArrayLike<number> = spreadSample(aligned.rows, MOST_DRAWN),
): RebuiltOutlines {
  return {
    mean: outlineOf(consensus.data),
    drawn: Array.from(rows, (row) => ({ row, outline: outlineOf(rowOf(aligned, row)) })),
    total: aligned.rows,
  };
}

/** Stands in for a grid: the outline of these coefficients, and what a change in them does to it. */
export function outlineMaker(coefficients: Matrix): Omit<GridMaker, 'spline'> {
  const nodes = zeros(0, 2);
  const lattice = { nodes, across: 0, down: 0, stride: 1 };
  return {
    grid: { lattice, shape: outlineOf(coefficients.data), points: [], links: [], isOutline: true },
    displace: (change) => ({ nodes, shape: outlineOf(change.data) }),
  };
}
