import { addScaled, type Matrix } from '../../linalg/matrix';
import { prepareMergedSpline } from '../../spline/mergeCoincident';
import type { PreparedSpline, SplineOptions } from '../../spline/Spline';
import type { Plane } from '../../study/settings/deform';
import type { AnalysedPoint, Superimposition } from '../Superimposition';
import { type Lattice, latticeAround } from './lattice';

/** A shape under a square grid, before any deformation. */
export interface Grid {
  lattice: Lattice;
  shape: Matrix;
  points: AnalysedPoint[];
  links: [number, number][];
  /** The shape is a closed outline, and the lattice is empty. */
  isOutline?: boolean;
}

/** How far a deformation moves a grid. Splines are linear in their target, so these add and scale. */
export interface Displacement {
  nodes: Matrix;
  shape: Matrix;
}

export interface GridOptions extends SplineOptions {
  cells?: number;
  stride?: number;
  plane?: Plane;
}

export interface GridMaker {
  grid: Grid;
  spline: PreparedSpline;
  /** The deformation that moves each point of the shape by its row of `change`. */
  displace: (change: Matrix) => Displacement;
}

/** Lays a grid over `shape` (the consensus, say) and factors its spline once for any number of changes. */
export function gridMaker(
  { points, links }: Superimposition,
  shape: Matrix,
  options: GridOptions = {},
): GridMaker {
  const { cells = 16, stride, plane, ...splineOptions } = options;
  const labels = points.map(({ label }) => label);
  const spline = prepareMergedSpline(shape, { method: 'auto', labels, ...splineOptions });
  const lattice = latticeAround(shape, { cells, stride, plane });
  return {
    grid: { lattice, shape, points, links },
    spline,
    displace: (change) => ({ nodes: spline.fit(change).map(lattice.nodes), shape: change }),
  };
}

/** The displacement that takes `from` to `to`, point by point. */
export function changeBetween(from: Matrix, to: Matrix): Matrix {
  return addScaled(to, from, -1);
}
