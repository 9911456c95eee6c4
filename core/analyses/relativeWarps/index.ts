import { toRows } from '../../linalg/matrix';
import { implement } from '../implement';
import { relativeWarps as definition } from './definition';
import { describeRelativeWarps, plotRelativeWarps } from './finding';
import { relativeWarps } from './relativeWarps';

export const relativeWarpsRunner = implement(definition, {
  compute: ({ alpha, uniform }, { fit }) => relativeWarps(fit, { alpha, uniform }),
  describe: describeRelativeWarps,
  plots: plotRelativeWarps,

  json: ({ alpha, uniform, variances, scores, partial }) => ({
    partialWarps: { names: partial.names, scores: toRows(partial.scores) },
    relativeWarps: { alpha, uniform, variances: [...variances], scores: toRows(scores) },
  }),

  script: ({ alpha, uniform }) => [
    '# geomorph has no relative warps, so they are worked out here.',
    `alpha <- ${alpha}`,
    `uniform <- ${uniform ? 1 : 0}`,
    'reference <- apply(shape, 1:2, mean)',
    'r <- as.matrix(dist(reference))',
    'kernel <- if (dimensions == 2) ifelse(r > 0, r^2 * log(r), 0) else -r',
    'bent <- qr.Q(qr(cbind(1, reference)), complete = TRUE)[, -seq_len(dimensions + 1), drop = FALSE]',
    'modes <- eigen(t(bent) %*% kernel %*% bent, symmetric = TRUE)',
    'warps <- bent %*% modes$vectors',
    'weights <- warps %*% (modes$values^(alpha / 2) * t(warps)) + uniform * (diag(nrow(r)) - tcrossprod(warps))',
    'relative <- prcomp(t(apply(shape, 3, function(one) weights %*% (one - reference))))',
    'print(head(relative$sdev^2, 10))',
  ],
});
