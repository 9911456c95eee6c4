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

  json: ({ predictor, scores, axis, ...result }) => ({
    regression: {
      predictor: predictor.label,
      anova: anovaJson(result.anova),
      scores: [...scores],
      shapeAtLeast: toRows(axis.low.shape),
      shapeAtMost: toRows(axis.high.shape),
    },
  }),

  script({ predictor, groups }, context) {
    const x = rTerms([[predictor.variable]], context.names);
    const by = groups ? ` * factor(${context.names.get(groups.label)})` : '';
    const shapes = context.fit.sizeCorrected ? 'shape' : 'uncorrected';
    return [
      `regression <- ${rModel(x + by, `frame_of(${shapes})`)}`,
      'print(anova(regression))',
      `plot(regression, type = "regression", reg.type = "RegScore", predictor = with(specimens, ${x}))`,
    ];
  },
});
