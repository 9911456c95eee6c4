import { toRows } from '../../linalg/matrix';
import { implement } from '../implement';
import { anovaJson } from '../presentation/json';
import { rModel, rTerms } from '../r/rText';
import { regression } from './definition';
import { describeRegression, plotRegression } from './finding';
import { shapeRegression } from './shapeRegression';

export const regressionRunner = implement(regression, {
  compute: ({ predictor, groups }, { fit, tests }) =>
    shapeRegression(fit, predictor, { ...tests, groups }),
  describe: describeRegression,
  plots: plotRegression,

  json: ({ predictor, pooledAnova, scores, axis, ...result }) => ({
    regression: {
      predictor: predictor.label,
      anova: anovaJson(result.anova),
      withinGroups: pooledAnova && anovaJson(pooledAnova)[1],
      scores: [...scores],
      shapeAtLeast: toRows(axis.low.shape),
      shapeAtMost: toRows(axis.high.shape),
    },
  }),

  script({ predictor, groups }, context) {
    const x = rTerms([[predictor.variable]], context.names);
    const by = groups && `factor(${context.names.get(groups.label)})`;
    const data = `frame_of(${context.fit.sizeCorrected ? 'shape' : 'uncorrected'})`;
    return [
      `regression <- ${rModel(by ? `${x} * ${by}` : x, data)}`,
      'print(anova(regression))',
      ...(by
        ? [`within_groups <- ${rModel(`${by} + ${x}`, data)}`, 'print(anova(within_groups))']
        : []),
      `plot(regression, type = "regression", reg.type = "RegScore", predictor = with(specimens, ${x}))`,
    ];
  },
});
