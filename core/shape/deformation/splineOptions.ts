import { isScaleFree, KERNEL_DIAMETER, slightSmoothing } from '../../common/splineChoices';
import { type Matrix, selectRows } from '../../linalg/matrix';
import { radialMatrix } from '../../linalg/radialMatrix';
import { closePairs, namePairs } from '../../spline/closePairs';
import { farthestPoints } from '../../spline/solvers/farthestPoints';
import type { SplineOptions } from '../../spline/Spline';
import type { DeformSettings } from '../../study/settings/deform';
import { centroidSize } from '../configuration';
import type { Superimposition } from '../Superimposition';

export type SplineSettings = Pick<DeformSettings, 'kernel' | 'smoothing' | 'method' | 'subset'>;

/** A shape with more points than this is represented by an evenly spread sample of them. */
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

/** A share of a shape's root-mean-square radius. */
const TOO_CLOSE = 1e-4;

/**
 * Real specimens often have two landmarks in one place, which no exact spline can part. Where the
 * result is only a picture, slight smoothing and a warning serve better than a refusal.
 */
export function smoothedIfCoincident(
  { points }: Superimposition,
  settings: DeformSettings,
  sources: Matrix[],
): { settings: DeformSettings; warnings: string[] } {
  const pairs = sources
    .map((shape) => closePairs(shape, (TOO_CLOSE * centroidSize(shape)) / Math.sqrt(shape.rows), 3))
    .find((found) => found.length > 0);
  if (settings.smoothing !== 0 || !pairs) return { settings, warnings: [] };
  const names = namePairs(pairs, (row) => points[row].label);
  return {
    settings: { ...settings, smoothing: slightSmoothing(settings.kernel.name) },
    warnings: [`Landmarks ${names} lie in one place, so this picture is smoothed slightly.`],
  };
}
