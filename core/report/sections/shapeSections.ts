import { plottedSpecimens } from '../../analyses/presentation/plots';
import { shapeTables } from '../../analyses/presentation/shapeTables';
import { built, varianceTable } from '../../analyses/presentation/tables';
import { wordsFor } from '../../analyses/presentation/wording';
import { hollowPointsSentence } from '../../figures/grids/changeGrids';
import { scaleWords } from '../../figures/grids/splineWords';
import { groupsOf } from '../../figures/plots/groupMarks';
import { pcaCaption, pcaPlot, SCREE_BARS, screeFigure } from '../../figures/plots/pcaFigure';
import { drawPlot, plotHeight } from '../../figures/plots/Plot';
import { alignedFigure } from '../../figures/shapes/alignedFigure';
import { isWide, slidingCaption, slidingFigure } from '../../figures/shapes/slidingFigure';
import { beforeAndAfter } from '../../shape/sliding/beforeAndAfter';
import { superimpose } from '../../shape/superimpose';
import { pca } from '../../stats/pca';
import { shapePlane } from '../../stats/shapePlane';
import type { Block, ReportSection } from '../ReportSection';

const PRINTED_COMPONENTS = 5;

const superimpositionSection: ReportSection = {
  id: 'superimposition',
  title: 'Superimposition',
  build: ({ study, superimposition }) => {
    const groups = groupsOf(study, study.settings.shapes.colourBy, superimposition.specimens);
    const { averaged, sizeCorrected } = superimposition;
    const rings = superimposition.estimated.some((points) => points.length > 0);
    const blocks: Block[] = [
      {
        figure: alignedFigure(superimposition, { groups, showLegend: true }),
        height: isWide(superimposition.consensus) ? 260 : 300,
        caption: `The aligned ${averaged ? 'averages' : 'specimens'} (dots)${sizeCorrected ? ', corrected for size,' : ''} and their mean shape (black).${rings ? ' Rings are estimated landmarks.' : ''}`,
      },
    ];
    const states = beforeAndAfter(superimpose(study, { upTo: 'aligned' }));
    if (states)
      blocks.push({ figure: slidingFigure(states), height: 300, caption: slidingCaption(states) });
    return { blocks };
  },
  dataTables: ({ superimposition }) => [built(shapeTables(superimposition)[0])],
};

export const pcaSection: ReportSection = {
  id: 'pca',
  title: 'Principal components',
  build: ({ study, superimposition }) => {
    const plane = shapePlane(
      superimposition,
      study.settings.shapes.axes,
      study.settings.deform.plane,
    );
    if (!plane) {
      const text = 'Principal components need at least three specimens that differ in shape.';
      return { blocks: [{ text }] };
    }
    const specimens = plottedSpecimens(superimposition);
    const plot = pcaPlot(plane, specimens, study);
    const factor = plot.ends?.factor ?? 1;
    const components = pca(superimposition.aligned);
    const count = plane.shares.length;
    return {
      blocks: [
        ...(plane.gridProblem ? [{ warning: plane.gridProblem }] : []),
        {
          figure: drawPlot(plot),
          height: plotHeight(plot),
          caption: `Principal components of shape${plot.ends ? ', with the shapes at the ends of each axis' : ''}${factor === 1 ? '' : `, ${scaleWords(factor)}`}. ${pcaCaption(study, specimens)}${hollowPointsSentence(plot.ends)}`,
        },
        {
          figure: screeFigure(plane),
          height: 160,
          rigid: true,
          caption: `The share of the variance in each of the ${count > SCREE_BARS ? `first ${SCREE_BARS} of the ` : ''}${count} components; those plotted above are in colour.`,
        },
        {
          table: varianceTable(
            'Variance of the leading components',
            'PC',
            components,
            PRINTED_COMPONENTS,
          ),
        },
      ],
      methods: [
        `Principal components are those of the covariance matrix of the aligned ${wordsFor(superimposition).variables}, with divisor n − 1.`,
      ],
    };
  },
  dataTables: ({ superimposition }) => shapeTables(superimposition).slice(1).map(built),
};

/** The superimposition, and its principal components. */
export const shapeSections: ReportSection[] = [superimpositionSection, pcaSection];
