import type { OnProgress } from '../../common/progress';
import type { Matrix } from '../../linalg/matrix';
import { fitMergedSpline } from '../../spline/mergeCoincident';
import type { Spline } from '../../spline/Spline';
import type { DeformSettings } from '../../study/settings/deform';
import type { Superimposition } from '../Superimposition';
import { comparedShapes } from './comparedShapes';
import { changeBetween } from './deformationGrid';
import { splineOptionsFor } from './splineOptionsFor';
import { partOf } from './uniformPart';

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
