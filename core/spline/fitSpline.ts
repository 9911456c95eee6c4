import type { Matrix } from '../linalg/matrix';
import { prepare } from './prepareSpline';
import type { Spline, SplineOptions } from './Spline';

/** The spline that takes each source point (2D or 3D) to its target row: a point or heights. */
export function fitSpline(source: Matrix, target: Matrix, options: SplineOptions = {}): Spline {
  return prepare(source, options, true).fit(target);
}
