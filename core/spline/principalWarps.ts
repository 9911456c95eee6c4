import type { Matrix } from '../linalg/matrix';
import { radialSum } from '../linalg/radialSum';
import { prepareSpline } from './prepareSpline';
import { radialBasis } from './radialBasis';
import type { PrincipalWarps, SplineOptions } from './Spline';

export interface PrincipalWarpsOptions extends Omit<SplineOptions, 'kernel' | 'lambda'> {
  /** How many of the broadest to compute; by default all. */
  count?: number;
}

/** The principal warps of a shape (Bookstein 1989); approximate with the method `nystrom`. */
export function principalWarps(
  source: Matrix,
  options: PrincipalWarpsOptions = {},
): PrincipalWarps {
  return prepareSpline(source, options).principalWarps(options.count);
}

/** The height Σᵢ eᵢ U(‖x − xᵢ‖) of a principal warp at each point, with no affine part. */
export function warpSurface(source: Matrix, vector: Float64Array, at: Matrix): Float64Array {
  const { value } = radialBasis({ name: 'thin-plate' }, source.columns, 1);
  return radialSum(at, source, { rows: vector.length, columns: 1, data: vector }, value).data;
}
