import type { Table } from '../common/Table';
import { deformationTitle } from '../figures/grids/deformationFigure';
import type { WarpAnalysis } from '../shape/deformation/warpAnalysis';

/** A deformation's score and bending energy on each partial warp. */
export function spectrumTable(warps: WarpAnalysis): Table {
  const { partials, surfaces, rest, bendingEnergy, fit, grid } = warps;
  const axes = ['x', 'y', 'z'].slice(0, grid.shape.columns);
  return {
    title: `${fit.subset ? 'Approximate partial' : 'Partial'} warps, ${deformationTitle(warps)}`,
    columns: [
      'Warp',
      'Eigenvalue',
      ...axes.map((axis) => `Score, ${axis}`),
      'Bending energy',
      'Share (%)',
    ],
    rows: [
      ...partials.map(({ scores, energy, share }, j) => [
        j + 1,
        surfaces[j].eigenvalue,
        ...scores,
        energy,
        100 * share,
      ]),
      ...(rest
        ? [
            [
              'Finer warps',
              null,
              ...axes.map(() => null),
              rest.share * bendingEnergy,
              100 * rest.share,
            ],
          ]
        : []),
    ],
  };
}
