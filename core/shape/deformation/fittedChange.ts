import type { OnProgress } from '../../common/progress';
import type { Kernel } from '../../common/splineChoices';
import { dot, type Matrix } from '../../linalg/matrix';
import { type Residuals, splineResiduals } from '../../spline/evaluateSpline';
import { fitMergedSpline } from '../../spline/mergeCoincident';
import type { Spline } from '../../spline/Spline';
import type { DeformSettings } from '../../study/settings/deform';
import type { Superimposition } from '../Superimposition';
import { comparedShapes } from './comparedShapes';
import { changeBetween } from './deformationGrid';
import { splineOptionsFor } from './splineOptions';
import { partOf } from './uniformPart';

/** What a reader should know of how a spline was fitted. */
export interface FitSummary extends Pick<Spline, 'method' | 'subset' | 'lambda'> {
  kernel: Kernel;
  pointCount: number;
  /** `null` when the spline passes through every point. `share` is of the change itself. */
  residuals: (Residuals & { share: number }) | null;
}

/** Summarises a spline that was fitted to move `shape` by `change`. */
export function fitSummary(
  spline: Spline,
  kernel: Kernel,
  shape: Matrix,
  change: Matrix,
): FitSummary {
  const { method, subset, lambda } = spline;
  const summary = { kernel, method, subset, lambda, pointCount: shape.rows };
  if (method === 'exact' && lambda === 0) return { ...summary, residuals: null };
  const residuals = splineResiduals(spline, shape, change);
  const moved = Math.sqrt(dot(change.data, change.data) / change.rows);
  const share = moved > 0 ? residuals.rootMeanSquare / moved : 0;
  return { ...summary, residuals: { ...residuals, share } };
}

export interface FittedChange extends ReturnType<typeof comparedShapes> {
  /** The chosen part of the way from each point of the first shape to the second. */
  change: Matrix;
  /** Gives displacements, not positions. */
  fitted: Spline;
}

/** The spline that the settings describe, which grids and meshes both follow. */
export function fittedChange(
  superimposition: Superimposition,
  settings: DeformSettings,
  { onProgress }: { onProgress?: OnProgress } = {},
): FittedChange {
  const compared = comparedShapes(superimposition, settings);
  const { shape } = compared.from;
  const change = partOf(shape, changeBetween(shape, compared.to.shape), settings.part);
  const labels = superimposition.points.map(({ label }) => label);
  const fitted = fitMergedSpline(shape, change, {
    ...splineOptionsFor(shape, settings),
    labels,
    onProgress,
  });
  return { ...compared, change, fitted };
}
