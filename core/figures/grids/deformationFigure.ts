import type { Deformation } from '../../shape/deformation/deformation';
import type { DeformSettings } from '../../study/settings/deform';
import type { Drawing } from '../Figure';
import { gridFigure } from './gridFigure';

export type DeformLook = Pick<
  DeformSettings,
  'showExpansion' | 'showVectors' | 'showLinks' | 'showNumbers'
>;

/** "Mean shape → rat01, ×2" */
export function deformationTitle(
  { fromLabel, toLabel }: Pick<Deformation, 'fromLabel' | 'toLabel'>,
  exaggeration = 1,
): string {
  return `${fromLabel} → ${toLabel}${exaggeration === 1 ? '' : `, ×${exaggeration}`}`;
}

/** A deformation's grid, or the grid `position` of the way there. */
export function deformationFigure(result: Deformation, look: DeformLook, position = 1): Drawing {
  const { grid, displacement, exaggeration } = result;
  return gridFigure(grid, [[position * exaggeration, displacement]], {
    ...look,
    title: deformationTitle(result, exaggeration),
    estimated: result.estimated,
    ringed: result.fit.subset,
    // Expansion colours describe the full deformation, so they are hidden at partial positions.
    expansion: look.showExpansion && position === 1 ? result.expansion : null,
    alsoFit: [[], [[exaggeration, displacement]]],
  });
}
