import type { OnProgress } from '../../common/progress';
import { type Matrix, relativeTo, rowOf, selectRows } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { warpSurface } from '../../spline/principalWarps';
import type { PrincipalWarps } from '../../spline/Spline';
import type { DeformSettings } from '../../study/settings/deform';
import type { Superimposition } from '../Superimposition';
import { type Grid, type GridMaker, gridMaker } from './deformationGrid';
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

const CELLS = 18;
const STRIDE = 2;

export type WarpSettings = Pick<DeformSettings, 'from' | 'to' | 'plane' | 'method' | 'subset'>;

/** The coarse grid and the unsmoothed thin-plate spline on which warps are shown. */
export function warpGrid(
  superimposition: Superimposition,
  shape: Matrix,
  { plane, method, subset }: WarpSettings,
  onProgress?: OnProgress,
): GridMaker {
  return gridMaker(superimposition, shape, {
    cells: CELLS,
    stride: STRIDE,
    plane,
    // Of the approximations, only Nyström's has warps.
    method: method === 'auto' || method === 'exact' ? method : 'nystrom',
    subset: subset ?? undefined,
    onProgress,
  });
}
