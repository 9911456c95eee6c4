import { implement } from '../implement';
import { anovaJson, pairsJson } from '../presentation/json';
import { rModel, rVector } from '../r/rText';
import { compareChanges } from './compareChanges';
import { changes } from './definition';
import { describeChanges, plotChanges } from './finding';

export const changesRunner = implement(changes, {
  compute: ({ across, within, between: [from, to] }, { fit, tests }) =>
    compareChanges(fit, { across: across ?? '', within: within ?? '' }, { ...tests, from, to }),
  describe: describeChanges,
  plots: plotChanges,

  json: ({ within: { levels }, from, to, changes, ...result }) => ({
    changes: {
      groups: levels,
      from,
      to,
      anova: anovaJson(result.anova),
      lengths: changes.map(({ length }) => length),
      lengthDifferences: pairsJson(levels, result.lengthDifferences),
      angles: pairsJson(levels, result.angles),
    },
  }),

  script({ across, within, from, to, anova }, { names }) {
    const [a, w] = [across, within].map(({ label }) => names.get(label));
    const hasInteraction = anova.length === 4;
    const fit = `changes <- ${rModel(`factor(${w}) ${hasInteraction ? '*' : '+'} factor(${a})`)}`;
    if (!hasInteraction) return [fit, 'print(anova(changes))'];
    const levelOf = (level: string): string =>
      `specimens$${a}[${across.members[across.levels.indexOf(level)][0] + 1}]`;
    return [
      fit,
      'print(anova(changes))',
      `kept <- specimens$${a} %in% ${rVector([from, to].map((level) => `as.vector(${levelOf(level)})`))}`,
      `ends <- geomorph.data.frame(shape = shape[, , kept], within = factor(specimens$${w}[kept]), across = factor(specimens$${a}[kept]))`,
      '# These p-values match the "usual p" of the report, if the change has only these two values.',
      '# With pca = TRUE, RRPP projects each permutation on the observed axes, and p is smaller still.',
      `paths <- trajectory.analysis(${rModel('within * across', 'ends')}, groups = ends$within, traj.pts = ends$across, pca = FALSE)`,
      'print(summary(paths, attribute = "MD"))',
      'print(summary(paths, attribute = "TC", angle.type = "deg"))',
    ];
  },
});
