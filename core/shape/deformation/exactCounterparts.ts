import { dot, rowOf } from '../../linalg/matrix';
import { prepareMergedSpline } from '../../spline/mergeCoincident';
import type { PrincipalWarps, SplineOptions } from '../../spline/Spline';
import type { Grid } from './deformationGrid';
import { type WarpSurface, warpSurfaces } from './warpSurfaces';

/** The exact warp of the same rank as an approximate one. */
export interface ExactCounterpart extends WarpSurface {
  /** The correlation of the two vectors: 1 when they are the same warp. */
  agreement: number;
}

/** The exact warps, each turned the same way up as its approximation, since sign means nothing. */
export function exactCounterparts(
  grid: Grid,
  approximate: PrincipalWarps,
  options: Pick<SplineOptions, 'onProgress'>,
): ExactCounterpart[] {
  const labels = grid.points.map(({ label }) => label);
  const exact = prepareMergedSpline(grid.shape, { ...options, labels }).principalWarps(
    approximate.vectors.rows,
  );
  const agreements = Array.from(exact.eigenvalues, (_, j) => {
    const vector = rowOf(exact.vectors, j);
    const cosine = dot(vector, rowOf(approximate.vectors, j));
    if (cosine < 0) vector.set(vector.map((value) => -value));
    return Math.abs(cosine);
  });
  return warpSurfaces(grid, exact).surfaces.map((surface, j) => ({
    ...surface,
    agreement: agreements[j],
  }));
}
