import { columnOf } from '../../linalg/matrix';
import type { Superimposition } from '../../shape/Superimposition';
import { pca } from '../../stats/pca';
import type { LongTable } from '../Finding';
import { axisNames, coordinateNames, specimenTable, varianceTable } from './tables';
import { wordsFor } from './wording';

/** The aligned coordinates, and then all that the PCA gives. */
export function shapeTables(
  fit: Superimposition,
): [coordinates: LongTable, ...components: LongTable[]] {
  const names = coordinateNames(fit);
  const components = pca(fit.aligned);
  const axes = axisNames('PC', components.scores);
  const title = `${fit.sizeCorrected ? 'Size-corrected' : wordsFor(fit).metric} ${wordsFor(fit).variables}`;
  return [
    specimenTable(fit, title, names, fit.aligned),
    specimenTable(fit, 'PC scores', axes, components.scores),
    {
      title: 'PC loadings',
      build: () => ({
        columns: ['Coordinate', 'Mean', ...axes],
        rows: names.map((name, j) => [
          name,
          components.mean[j],
          ...columnOf(components.loadings, j),
        ]),
      }),
    },
    {
      title: 'PC variances',
      build: () => {
        const { columns, rows } = varianceTable('', 'PC', components, Infinity);
        return { columns, rows };
      },
    },
  ];
}
