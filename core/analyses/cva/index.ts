import { toRows } from '../../linalg/matrix';
import { implement } from '../implement';
import { rGroups } from '../r/rText';
import { canonicalVariates } from './canonicalVariates';
import { cva } from './definition';
import { describeCva, plotCva } from './finding';

export const cvaRunner = implement(cva, {
  compute: ({ by, components }, { fit }) => canonicalVariates(fit, by, { components }),
  describe: describeCva,
  plots: plotCva,

  json: ({
    groups: { levels },
    components,
    eigenvalues,
    scores,
    assigned,
    confusion,
    accuracy,
  }) => ({
    cva: {
      groups: levels,
      components,
      eigenvalues: [...eigenvalues],
      scores: toRows(scores),
      assigned: assigned.map((group) => levels[group]),
      confusion,
      accuracy,
    },
  }),

  script: ({ groups, components }, context) => [
    `classes <- ${rGroups('specimens', groups.classifiers, context)}`,
    `leading <- scale(components$x[, 1:${components}, drop = FALSE])`,
    'print(MASS::lda(leading, classes))',
    'equal <- rep(1, nlevels(classes)) / nlevels(classes)',
    'assigned <- MASS::lda(leading, classes, prior = equal, CV = TRUE)$class',
    'print(table(true = classes, assigned))',
  ],
});
