import { counted, formatNumber } from '../../common/words';
import { planeWords } from '../../figures/grids/splineWords';
import { warpSurfaceFigure } from '../../figures/grids/warpSurfaceFigure';
import { panels } from '../../figures/panels';
import { warpAnalysis } from '../../shape/deformation/warpAnalysis';
import type { ReportSection } from '../ReportSection';

const SURFACES = 9;

/** The broadest principal warps of the mean shape. */
export const warpsSection: ReportSection = {
  id: 'principal-warps',
  title: 'Principal warps',
  applies: ({ scheme }) =>
    scheme.landmarks.length > scheme.dimensions + 1 ||
    scheme.curves.some(({ semilandmarks }) => semilandmarks > 0),
  build: ({ study, superimposition, onProgress }) => {
    const mean = { kind: 'mean' } as const;
    const analysis = warpAnalysis(
      superimposition,
      { ...study.settings.deform, from: mean, to: mean },
      { count: SURFACES, onProgress },
    );
    const { subset } = analysis.fit;
    const parts = analysis.surfaces.map((surface) => ({
      label: `Warp ${surface.number}, λ ${subset ? '≈' : '='} ${formatNumber(surface.eigenvalue)}`,
      drawing: warpSurfaceFigure(analysis, surface),
    }));
    const which = parts.length < analysis.warpCount ? `The ${parts.length} broadest of the` : 'The';
    const warps = counted(analysis.warpCount, `${subset ? 'approximate ' : ''}principal warp`);
    return {
      blocks: [
        {
          figure: panels('Principal warps', parts, Math.min(3, parts.length)),
          height: 150 * Math.ceil(parts.length / 3),
          caption: `${which} mean shape’s ${warps}, drawn as heights over ${planeWords(study) ?? 'it'}. The higher the eigenvalue λ, the more local the bend.`,
        },
      ],
      methods: [
        'Principal warps are the eigenvectors of the bending-energy matrix (Bookstein 1989) of the mean shape at unit centroid size, in ascending order of eigenvalue.',
        ...(subset
          ? [
              `They were approximated by Nyström completion of the projected kernel from ${subset.length} points (after Donato and Belongie 2003).`,
            ]
          : []),
      ],
    };
  },
};
