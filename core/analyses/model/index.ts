import { implement } from '../implement';
import { anovaJson } from '../presentation/json';
import { rFormula, rModel } from '../r/rText';
import { model } from './definition';
import { describeModel, plotModel } from './finding';
import { procrustesAnova } from './procrustesAnova';

export const modelRunner = implement(model, {
  compute: ({ formula }, { fit, tests }) => procrustesAnova(fit, formula, tests),
  describe: describeModel,
  plots: plotModel,

  json: (result) => ({ anova: anovaJson(result.anova) }),

  script: (result, context) => [
    `model <- ${rModel(rFormula(result.formula, context))}`,
    'print(anova(model))',
  ],
});
