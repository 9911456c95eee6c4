import { toRows } from '../../linalg/matrix';
import { implement } from '../implement';
import { pairsJson } from '../presentation/json';
import { R_TESTS, rFormula, rGroups, rModel } from '../r/rText';
import { compareGroups } from './compareGroups';
import { groups } from './definition';
import { describeGroups, plotGroups } from './finding';

export const groupsRunner = implement(groups, {
  compute: ({ by, covariates }, { fit, tests }) => compareGroups(fit, by, { ...tests, covariates }),
  describe: describeGroups,
  plots: plotGroups,

  json: ({ groups: { levels, members }, means, distances, disparities, disparityDifferences }) => ({
    groups: {
      names: levels,
      counts: members.map(({ length }) => length),
      means: means.map(toRows),
      distances: pairsJson(levels, distances),
      disparities,
      disparityDifferences: pairsJson(levels, disparityDifferences),
    },
  }),

  script({ groups }, context, settings) {
    const covariates = settings.covariates.map((text) => rFormula(text, context));
    const full = [...covariates, 'grouping.'].join(' + ');
    return [
      `specimens$grouping. <- ${rGroups('specimens', groups.classifiers, context)}`,
      'grouped <- frame_of(shape)',
      `with_groups <- ${rModel(full, 'grouped')}`,
      '# With covariates or unequal groups, these p-values match the "usual p" of the report.',
      'distances <- summary(pairwise(with_groups, groups = specimens$grouping.), test.type = "dist")',
      'print(distances)',
      `disparity <- morphol.disparity(with_groups, groups = ~ grouping., data = grouped, ${R_TESTS})`,
      'print(disparity)',
    ];
  },
});
