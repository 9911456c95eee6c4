import type { OnProgress } from '../../common/progress';
import { rowOf } from '../../linalg/matrix';
import type { DeformSettings } from '../../study/settings/deform';
import type { Superimposition } from '../Superimposition';
import { comparedShapes } from './comparedShapes';
import { type Deformation, deformation } from './deformation';
import { diameterOf, smoothedIfCoincident } from './splineOptions';

/** A deformation, with how far it moves each corner of its grid as a percentage of the shape's length. */
export interface ComparedDeformation extends Deformation {
  /** Top left, top right, bottom left, bottom right; never exaggerated. */
  cornerMoves: number[];
}

/** The kernels that Chen and Geman compare. λ means something else to each, so none is smoothed. */
export function comparedSettings(settings: DeformSettings): DeformSettings[] {
  const names = ['thin-plate', 'linear', 'r-log-r'] as const;
  return names.map((name) => ({ ...settings, kernel: { name }, smoothing: 0 }));
}

/** The same deformation by the thin-plate, linear and r ln r kernels. */
export function kernelComparison(
  superimposition: Superimposition,
  settings: DeformSettings,
  { onProgress }: { onProgress?: OnProgress } = {},
): ComparedDeformation[] {
  const { from } = comparedShapes(superimposition, settings);
  return comparedSettings(settings).map((asked, i, all) => {
    const { settings: each, warnings } = smoothedIfCoincident(superimposition, asked, [from.shape]);
    const result = deformation(superimposition, each, {
      onProgress: (share) => onProgress?.((i + share) / all.length),
    });
    const { across, down } = result.grid.lattice;
    const percent = 100 / diameterOf(result.grid.shape);
    const corners = [across * (down - 1), across * down - 1, 0, across - 1];
    const cornerMoves = corners.map(
      (node) => percent * Math.hypot(...rowOf(result.displacement.nodes, node)),
    );
    return { ...result, cornerMoves, warnings: [...warnings, ...result.warnings] };
  });
}
