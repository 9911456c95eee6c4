import * as z from 'zod';

import { plottedSpecimens } from '../../report/findings/plotParts';
import { shapeTables } from '../../report/findings/shapeTables';
import { varianceTable } from '../../report/findings/tables';
import { withRemedies } from '../../shape/alignmentWarnings';
import { beforeAndAfter } from '../../shape/sliding/beforeAndAfter';
import { superimpose } from '../../shape/superimpose';
import { pca } from '../../stats/pca';
import { shapePlane } from '../../stats/shapePlane';
import { job } from '../operation';

export const shapes = {
  shapeSpace: job(z.void(), (_, { study, onProgress }) => {
    const fit = superimpose(study, { onProgress });
    const { leftOut, aligned, consensus, points, links, estimated } = fit;
    const plane = shapePlane(fit, study.settings.shapes.axes, study.settings.deform.plane);
    return {
      // The page has the specimens already; their landmarks need not be copied again.
      specimens: plottedSpecimens(fit),
      // They are only drawn, for which half the bytes will do.
      aligned: { ...aligned, data: new Float32Array(aligned.data) },
      ...{ leftOut, consensus, points, links, estimated, plane },
      warnings: withRemedies(superimpose(study, { upTo: 'aligned' }), [
        ...fit.warnings,
        ...(plane?.gridProblem ? [plane.gridProblem] : []),
      ]),
      variances: varianceTable('Variance by component', 'PC', pca(aligned)),
      longTables: shapeTables(fit).map(({ title }) => title),
    };
  }),

  slidingStates: job(z.void(), (_, { study, onProgress }) => {
    const single = superimpose(study, { onProgress, upTo: 'aligned' });
    return { states: beforeAndAfter(single), keys: single.digitised.keys };
  }),
};
