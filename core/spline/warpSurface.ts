import type { Matrix } from '../linalg/matrix';
import { radialSum } from '../linalg/radialSum';
import { radialBasis } from './radialBasis';

/** The height Σᵢ eᵢ U(‖x − xᵢ‖) of a principal warp at each point, with no affine part. */
export function warpSurface(source: Matrix, vector: Float64Array, at: Matrix): Float64Array {
  const { value } = radialBasis({ name: 'thin-plate' }, source.columns, 1);
  return radialSum(at, source, { rows: vector.length, columns: 1, data: vector }, value).data;
}
