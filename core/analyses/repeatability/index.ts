import { implement } from '../implement';
import { anovaJson } from '../presentation/json';
import { rGroups, rModel } from '../r/rText';
import { repeatability as definition } from './definition';
import { describeRepeatability, plotRepeatability } from './finding';
import { repeatability } from './repeatability';

export const repeatabilityRunner = implement(definition, {
  compute: ({ by }, { fit, tests }) => repeatability(fit, by, tests),
  describe: describeRepeatability,
  plots: plotRepeatability,

  json: ({ shape, size, pointErrors, ...result }) => ({
    repeatability: { shape, size, anova: anovaJson(result.anova), landmarkErrors: pointErrors },
  }),

  script: ({ individuals }, context) => [
    `replicates <- geomorph.data.frame(shape = fitted$coords, individual = ${rGroups('singles', individuals.classifiers, context)})`,
    `repeatability <- ${rModel('individual', 'replicates')}`,
    'print(anova(repeatability))',
  ],
});
