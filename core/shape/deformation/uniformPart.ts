import { InputError } from '../../common/InputError';
import { cholesky, solveCholesky } from '../../linalg/cholesky';
import { addScaled, columnMeans, type Matrix, relativeTo } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { DeformSettings } from '../../study/settings/deform';

/**
 * The part of a change that stretches or shears the whole shape alike: its projection on the
 * affine maps. What is left is the sum of the partial warps.
 */
export function uniformPart(shape: Matrix, change: Matrix): Matrix {
  const centred = relativeTo(shape, columnMeans(shape));
  const factor = cholesky(multiply(centred, centred, { transposeA: true }));
  if (!factor) {
    const place = shape.columns === 2 ? 'line' : 'plane';
    throw new InputError(
      `The landmarks lie on one ${place}, so the change has no uniform part. Add a landmark off it.`,
    );
  }
  const linear = solveCholesky(factor, multiply(centred, change, { transposeA: true }));
  return relativeTo(
    multiply(centred, linear),
    columnMeans(change).map((value) => -value),
  );
}

/** A change, its uniform part, or the rest of it. */
export function partOf(shape: Matrix, change: Matrix, part: DeformSettings['part']): Matrix {
  if (part === 'total') return change;
  const uniform = uniformPart(shape, change);
  return part === 'uniform' ? uniform : addScaled(change, uniform, -1);
}
