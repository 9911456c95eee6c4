import { toRows } from '../../linalg/matrix';
import { implement } from '../implement';
import { R_TESTS, rFormula, rVector } from '../r/rText';
import { pls } from './definition';
import { describePls, plotPls } from './finding';
import { shapePls } from './shapePls';

export const plsRunner = implement(pls, {
  compute: (blocks, { fit, tests }) => shapePls(fit, blocks, tests),
  describe: describePls,
  plots: plotPls,

  json: ({ singularValues, correlations, rv, z, p, blocks }) => ({
    pls: {
      singularValues: [...singularValues],
      correlations: [...correlations],
      rv,
      z,
      p,
      blocks: blocks.map(({ loadings, scores }) => ({
        loadings: toRows(loadings),
        scores: toRows(scores),
      })),
    },
  }),

  script({ points, jointFit }, context, settings) {
    const count = context.fit.points.length;
    const block = (indices: number[]): string => {
      if (indices.length === count) return 'shape';
      const part = `shape[${rVector(indices.map((i) => i + 1))}, , , drop = FALSE]`;
      return jointFit ? part : `align(${part})$coords`;
    };
    const covariates = settings.covariates.map((text) => rFormula(text, context));
    return [
      `first <- ${block(points[0])}`,
      `second <- ${covariates.length > 0 ? `scale(with(specimens, cbind(${covariates.join(', ')})))` : block(points[1])}`,
      ...(covariates.length > 0 ? ['rownames(second) <- dimnames(shape)[[3]]'] : []),
      `covariation <- two.b.pls(first, second, ${R_TESTS})`,
      'print(covariation)',
    ];
  },
});
