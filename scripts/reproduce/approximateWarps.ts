import { warpSurfaceFigure } from '../../core/figures/grids/warpSurfaceFigure';
import { panels } from '../../core/figures/panels';
import { exactCounterparts } from '../../core/shape/deformation/exactCounterparts';
import { latticeAround } from '../../core/shape/deformation/lattice';
import { warpSurfaces } from '../../core/shape/deformation/warpSurfaces';
import type { AnalysedPoint } from '../../core/shape/Superimposition';
import { principalWarps } from '../../core/spline/principalWarps';
import type { Chapter } from './Chapter';
import { FISH, FISH_LINKS } from './fish';
import { verdict } from './summaries';

/** The paper counts the three affine warps first. */
const AFFINE = 3;
const SAME = 0.9;

/** Donato and Belongie's Figures 6 and 7. */
export function approximateWarps(): Chapter {
  const points = FISH_LINKS.map(([i]): AnalysedPoint => ({
    label: String(i + 1),
    kind: 'semilandmark',
    landmark: null,
    curve: 0,
  }));
  const grid = {
    lattice: latticeAround(FISH, { cells: 16, stride: 1 }),
    shape: FISH,
    points,
    links: FISH_LINKS,
  };
  const warps = principalWarps(FISH, { method: 'nystrom', subset: 15, count: 9 });
  const approximate = warpSurfaces(grid, warps);
  const exact = exactCounterparts(grid, warps, {});
  const parts = exact.flatMap((surface, j) => [
    {
      label: `${surface.number + AFFINE}, exact`,
      drawing: warpSurfaceFigure(approximate, surface),
    },
    {
      label: `${surface.number + AFFINE}, m = 15`,
      drawing: warpSurfaceFigure(approximate, approximate.surfaces[j]),
    },
  ]);
  const alike = exact.filter(({ agreement }) => agreement > SAME).length;
  return [
    '## Donato and Belongie: approximate principal warps',
    'The shape is a synthetic fish outline of 98 points, and the subset is 15 of them, chosen by farthest-point sampling. Warps are numbered as in the paper, from 4; the application calls that one 1. The approximation is the corrected `nystrom`.',
    {
      name: 'fish-warps',
      drawing: panels('Exact and approximate principal warps', parts, 6),
      height: 390,
      alt: 'Exact and approximate principal warps 4 to 12 of a fish outline',
    },
    {
      title: 'Exact and approximate warps of the fish',
      columns: [
        'Warp',
        'Exact eigenvalue × 1000',
        'Approximate',
        'Ratio',
        'Correlation of the vectors',
      ],
      rows: exact.map(({ number, eigenvalue, agreement }, j) => [
        number + AFFINE,
        1000 * eigenvalue,
        1000 * warps.eigenvalues[j],
        warps.eigenvalues[j] / eigenvalue,
        agreement,
      ]),
    },
    verdict(
      exact.slice(0, 3).every(({ agreement }) => agreement > SAME),
      'a small subset gives the low-frequency warps',
      `${alike} of the ${exact.length} correlate with the exact warp of the same rank at more than ${SAME}. The eigenvalues come out too high, the more so the more local the warp.`,
    ),
  ];
}
