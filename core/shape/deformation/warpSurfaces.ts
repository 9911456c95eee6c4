import { type Matrix, relativeTo, rowOf, selectRows } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { PrincipalWarps } from '../../spline/Spline';
import { warpSurface } from '../../spline/warpSurface';
import type { Grid } from './deformationGrid';
import { latticeCoordinates } from './lattice';

/** A principal warp as heights over a grid's plane. */
export interface WarpSurface {
  /** From 1, broadest first. */
  number: number;
  eigenvalue: number;
  /** At the lattice's nodes. */
  heights: Float64Array;
  /** Over each point of the shape. */
  pointHeights: Float64Array;
}

export interface WarpSurfaces {
  grid: Grid;
  /** The shape as it falls on the plane, counted in nodes. */
  footprint: Matrix;
  surfaces: WarpSurface[];
}

/** Each warp as heights over the grid's plane. */
export function warpSurfaces(grid: Grid, { eigenvalues, vectors }: PrincipalWarps): WarpSurfaces {
  const { lattice, shape } = grid;
  const footprint = latticeCoordinates(lattice, shape);
  const origin = rowOf(lattice.nodes, 0);
  const steps = relativeTo(selectRows(lattice.nodes, [1, lattice.across]), origin);
  const onPlane = relativeTo(
    multiply(footprint, steps),
    origin.map((value) => -value),
  );
  const surfaces = Array.from(eigenvalues, (eigenvalue, j) => ({
    number: j + 1,
    eigenvalue,
    heights: warpSurface(shape, rowOf(vectors, j), lattice.nodes),
    pointHeights: warpSurface(shape, rowOf(vectors, j), onPlane),
  }));
  return { grid, footprint, surfaces };
}
