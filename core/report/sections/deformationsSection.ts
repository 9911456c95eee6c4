import { formatNumber, formatPercent } from '../../common/words';
import { visibleFactor } from '../../figures/grids/changeGrids';
import { deformationFigure, deformationTitle } from '../../figures/grids/deformationFigure';
import {
  approximationNote,
  inSentence,
  planeWords,
  scaleWords,
} from '../../figures/grids/splineWords';
import { panels } from '../../figures/panels';
import { spectrumFigure } from '../../figures/plots/barFigure';
import { dot } from '../../linalg/matrix';
import type { Comparison } from '../../shape/deformation/comparedShapes';
import { type Deformation, deformation } from '../../shape/deformation/deformation';
import { type WarpAnalysis, warpAnalysis } from '../../shape/deformation/warpAnalysis';
import type { Study } from '../../study/schema';
import { splineMethods } from '../methods/splineMethods';
import { refusalAsTable, refusalAsWarning } from '../refusals';
import { type Block, FIGURE_WIDTH, type ReportInput, type ReportSection } from '../ReportSection';
import { spectrumTable } from '../spectrumTable';

const TITLE = 'Deformations';
const SPECTRUM_WARPS = 60;
/** Both grids and the spectrum then fit on one page. */
const TALLEST = 270;
/** A change that needs less exaggeration than this is drawn at its true size. */
const LEAST_FACTOR = 3;

function heightFor({ grid: { lattice } }: Deformation, columns: number): number {
  const height = ((FIGURE_WIDTH / columns) * lattice.down) / lattice.across;
  return Math.min(TALLEST, Math.round(height) + 30);
}

/** The grid as it is set in Deform and, if that shows next to nothing, an exaggerated one beside it. */
function gridBlock(study: Study, result: Deformation, part: string): Block {
  const look = { ...study.settings.deform, showExpansion: false };
  const { fromLabel, toLabel, exaggeration, displacement, estimated } = result;
  const factor = visibleFactor(Math.sqrt(dot(displacement.shape.data, displacement.shape.data)));
  const isFaint = exaggeration === 1 && factor >= LEAST_FACTOR;
  const plane = planeWords(study);
  const caption = [
    `The ${part} from ${inSentence(fromLabel)} to ${inSentence(toLabel)}, ${scaleWords(exaggeration)}${isFaint ? ` and ${scaleWords(factor)}` : ''}.`,
    plane && `The grid starts on ${plane}.`,
    look.showVectors && 'The points move from grey to black.',
    estimated.length > 0 && 'Hollow points are estimates.',
  ]
    .filter(Boolean)
    .join(' ');
  const figure = deformationFigure(result, look);
  if (!isFaint) return { figure, height: heightFor(result, 1), caption };
  const enlarged = { ...result, exaggeration: factor };
  const parts = [
    { label: 'True size', drawing: deformationFigure(enlarged, look, 1 / factor) },
    { label: `Exaggerated ×${factor}`, drawing: deformationFigure(enlarged, look) },
  ];
  return { figure: panels(deformationTitle(result), parts), height: heightFor(result, 2), caption };
}

function comparisonBlocks(study: Study, result: Deformation): Block[] {
  const settings = study.settings.deform;
  const { bendingEnergy, fit, folded } = result;
  const part =
    settings.part === 'total' ? 'deformation' : `${settings.part} part of the deformation`;
  const scale = scaleWords(result.exaggeration);
  const energy =
    bendingEnergy === null
      ? ''
      : `, and the ${fit.lambda > 0 ? 'smoothed ' : ''}${part} has a bending energy of ${formatNumber(bendingEnergy)}`;
  const chosen =
    settings.smoothing === 'auto'
      ? ` Cross-validation chose a smoothing of ${formatNumber(fit.lambda, 3)}.`
      : '';
  const approximation = approximationNote(fit);
  return [
    { heading: deformationTitle(result) },
    {
      text: `The Procrustes distance between the two shapes is ${formatNumber(result.procrustesDistance)}${energy}.${chosen}`,
    },
    ...(approximation ? [{ text: `${approximation} The subset is ringed.` }] : []),
    ...result.warnings.map((warning) => ({ warning })),
    ...(result.crowding ? [{ warning: result.crowding.message }] : []),
    ...(folded ? [{ warning: `The grid, ${scale}, folds over itself.` }] : []),
    gridBlock(study, result, part),
    {
      figure: deformationFigure(result, { ...settings, showExpansion: true, showVectors: false }),
      height: heightFor(result, 1) + 30,
      caption: `Local expansion (orange) and contraction (blue) in the same grid, ${scale}.${folded ? ' Folds are magenta.' : ''}`,
    },
  ];
}

function partialWarpsOf(
  { study, superimposition, onProgress }: ReportInput,
  comparison: Comparison,
): WarpAnalysis {
  return warpAnalysis(
    superimposition,
    { ...study.settings.deform, ...comparison },
    { count: SPECTRUM_WARPS, onProgress },
  );
}

function spectrumBlocks(warps: WarpAnalysis): Block[] {
  const { partials, rest, fit } = warps;
  if (partials.every(({ share }) => share === 0)) return [];
  // The remaining warps are stated in words, since one bar for them all would dwarf the others.
  const finer = rest
    ? ` The first ${partials.length} are drawn; finer bending holds the other ${formatPercent(rest.share)}.`
    : '';
  const caption = `The share of each ${fit.subset ? 'approximate ' : ''}partial warp in the bending energy of the whole, unsmoothed thin-plate deformation.${finer}`;
  return [{ figure: spectrumFigure({ ...warps, rest: null }), height: 180, rigid: true, caption }];
}

/** Smoothing can save the grid of a shape that has no warps. */
function spectrumOrRefusal(input: ReportInput, comparison: Comparison): Block[] {
  try {
    return spectrumBlocks(partialWarpsOf(input, comparison));
  } catch (error) {
    return refusalAsWarning(error);
  }
}

function measureMethods({ scheme }: Study): string[] {
  const others =
    scheme.dimensions === 2
      ? '; programs that use r² ln r² report half as much, and a quarter if they also average over the axes'
      : '';
  return [
    `Bending energy is that of the thin-plate spline (Bookstein 1989), summed over the axes${others}.`,
    'Local expansion is the determinant of the spline’s Jacobian.',
  ];
}

/** Each comparison's grid, expansion map and spectrum. */
export const deformationsSection: ReportSection = {
  id: 'deformations',
  title: TITLE,
  build: (input) => {
    const { study, superimposition, onProgress } = input;
    const blocks: Block[] = [];
    const methods: string[] = [];
    for (const comparison of input.comparisons) {
      try {
        const settings = { ...study.settings.deform, ...comparison };
        const result = deformation(superimposition, settings, { onProgress });
        blocks.push(...comparisonBlocks(study, result));
        methods.push(...splineMethods(study, result.fit), ...measureMethods(study));
        blocks.push(...spectrumOrRefusal(input, comparison));
      } catch (error) {
        if (input.strict) throw error;
        blocks.push(...refusalAsWarning(error));
      }
    }
    return { blocks, methods };
  },
  dataTables: (input) =>
    input.comparisons.map((comparison) => {
      try {
        return spectrumTable(partialWarpsOf(input, comparison));
      } catch (error) {
        return refusalAsTable(TITLE, error);
      }
    }),
};
