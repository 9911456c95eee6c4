import { InputError } from '../../common/InputError';
import { withinSubset } from '../../study/subsets';
import { implement } from '../implement';
import { anovaJson } from '../presentation/json';
import { pointsCsv } from '../r/dataFiles';
import { R_TESTS, rIndexMatrix } from '../r/rText';
import { analyseSymmetry } from './analyseSymmetry';
import { symmetry } from './definition';
import { describeSymmetry, plotSymmetry } from './finding';
import { mirrorOneSide, mirrorSide } from './mirrorOneSide';

export const symmetryRunner = implement(symmetry, {
  compute: ({ individual, side }, { study, tests }) =>
    analyseSymmetry(study, { ...tests, individual, side }),
  describe: describeSymmetry,
  plots: plotSymmetry,

  json: ({ kind, sizeAnova, individuals, ...result }) => ({
    symmetry: {
      kind,
      anova: anovaJson(result.anova),
      sizeAnova: sizeAnova && anovaJson(sizeAnova),
      individuals: individuals.map(({ name, total, fluctuating }) => ({
        name,
        total,
        fluctuating,
      })),
    },
  }),

  script({ opposite, shapes, anova }, { fit, names, addFile }, { individual, side }) {
    const pairs = (opposite ?? []).flatMap((partner, i) => (i < partner ? [[i, partner]] : []));
    // bilat.symmetry takes any column of this name for replicates, and stops if there are none.
    const replicate = anova.length === 4 ? ', replicate = replicate' : '';
    const design = side
      ? 'side = side, object.sym = FALSE'
      : `object.sym = TRUE, land.pairs = ${rIndexMatrix(pairs)}`;
    const file = `landmarks-${side ? 'matched' : 'symmetric'}.csv`;
    const how = side ? 'one side mirrored to match the other' : 'slid towards the symmetric mean';
    return [
      `ind <- factor(${individual ? `singles$${names.get(individual)}` : 'seq_len(nrow(singles))'})`,
      `side <- factor(${side ? `singles$${names.get(side)}` : 'rep(1, nrow(singles))'})`,
      'replicate <- factor(ave(seq_along(ind), ind, side, FUN = seq_along))',
      shapes === fit
        ? 'sides <- landmarks'
        : `sides <- read_points(${addFile(file, pointsCsv(shapes))})  # ${how}`,
      `paired <- geomorph.data.frame(sides = sides, ind = ind, side = side${replicate})`,
      '# The sums of squares agree, but p and Z can differ widely. geomorph permutes residuals over',
      '# all specimens; Morphoplate swaps the sides within individuals.',
      `symmetry <- bilat.symmetry(A = sides, ind = ind${replicate}, ${design}, data = paired, ${R_TESTS})`,
      'summary(symmetry)',
    ];
  },

  whenFlagged(study, { individual, side }, subset) {
    if (side === null) {
      if (individual === null || study.scheme.pairs.length > 0) return { study, warnings: [] };
      throw new InputError(
        '--individual needs --side COLUMN for matching symmetry, or --pairs FILE for object symmetry.',
      );
    }
    // Every result is spoilt by a mean of mirror images, not only the symmetry.
    const turned = mirrorOneSide(withinSubset(study, subset), side).side;
    if (turned === null) return { study, warnings: [] };
    const warning = `The sides are mirror images, so “${turned}” was mirrored.`;
    return { study: mirrorSide(study, side, turned), warnings: [warning] };
  },
});
