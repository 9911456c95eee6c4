import * as z from 'zod';

import { plottedSpecimens } from '../../analyses/presentation/plots';
import { shapeTables } from '../../analyses/presentation/shapeTables';
import { varianceTable } from '../../analyses/presentation/tables';
import { rebuiltOutlines } from '../../shape/fourier/rebuiltOutlines';
import { beforeAndAfter } from '../../shape/sliding/beforeAndAfter';
import { analysedShapes } from '../../shape/superimpose';
import { leftOutOfSubset } from '../../shape/Superimposition';
import { withRemedies } from '../../shape/warnings/alignmentWarnings';
import { pca } from '../../stats/pca';
import { shapePlane } from '../../stats/shapePlane';
import { viewJob } from '../operation';

export const shapes = {
  shapeSpace: viewJob(z.void(), (_, { study, onProgress }) => {
    const fit = analysedShapes(study, { onProgress });
    const { aligned, consensus, points, links, estimated } = fit;
    const plane = shapePlane(fit, study.settings.shapes.axes, study.settings.deform.plane);
    return {
      // The page has the specimens already; their landmarks need not be copied again.
      specimens: plottedSpecimens(fit),
      // Single precision is enough for drawing, and halves the transfer.
      aligned: { ...aligned, data: new Float32Array(aligned.data) },
      leftOut: leftOutOfSubset(fit.leftOut),
      ...{ consensus, points, links, estimated, plane },
      outlines: fit.fourier ? { ...fit.fourier, ...rebuiltOutlines(fit) } : null,
      warnings: withRemedies(analysedShapes(study, { upTo: 'aligned' }), [
        ...fit.warnings,
        ...(plane?.gridProblem ? [plane.gridProblem] : []),
      ]),
      variances: varianceTable('Variance by component', 'PC', pca(aligned)),
      longTables: shapeTables(fit).map(({ title }) => title),
    };
  }),

  slidingStates: viewJob(z.void(), (_, { study, onProgress }) => {
    const single = analysedShapes(study, { onProgress, upTo: 'aligned' });
    return { states: beforeAndAfter(single), keys: single.digitised.keys };
  }),
};
