import { isScaleFree, KERNEL_DIAMETER } from '../../common/splineChoices';
import { type Matrix, selectRows } from '../../linalg/matrix';
import { radialMatrix } from '../../linalg/radialMatrix';
import { farthestPoints } from '../../spline/farthestPoints';
import type { SplineOptions } from '../../spline/Spline';
import type { DeformSettings } from '../../study/settings/deform';

export type SplineSettings = Pick<DeformSettings, 'kernel' | 'smoothing' | 'method' | 'subset'>;

/** Of a denser shape, this many well-spread points stand for the rest. */
const SPREAD = 200;

/** The greatest distance between two of a shape's points. */
export function diameterOf(shape: Matrix): number {
  const spread = selectRows(shape, farthestPoints(shape, SPREAD));
  return -radialMatrix(spread, spread, 'minusRootQ').data.reduce((a, b) => Math.min(a, b), 0);
}

/** How the settings fit a spline to a shape that is `size` times as large as an aligned one. */
export function splineOptionsFor(shape: Matrix, settings: SplineSettings, size = 1): SplineOptions {
  const { kernel, smoothing, method, subset } = settings;
  const sourceScale = isScaleFree(kernel.name) ? 1 / size : KERNEL_DIAMETER / diameterOf(shape);
  return { kernel, lambda: smoothing, method, subset: subset ?? undefined, sourceScale };
}
