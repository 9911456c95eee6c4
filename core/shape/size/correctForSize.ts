import { InputError } from '../../common/InputError';
import { rowOf } from '../../linalg/matrix';
import { asShape, meanRow } from '../configuration';
import { groupSpecimens, unknownGroups } from '../groupSpecimens';
import { distancesFrom } from '../procrustes/generalisedProcrustes';
import type { Superimposition } from '../Superimposition';
import { comparableSizes, pooledSlope, sizeWarnings } from './sizeRegression';

/**
 * Moves every specimen along the regression of shape on log centroid size to the shape it would
 * have at the mean size. With a classifier, the slope is the one pooled within its groups.
 */
export function correctForSize(fit: Superimposition, within: string | null): Superimposition {
  const logSizes = comparableSizes(fit).map(Math.log);
  const by = within === null ? [] : [within];
  const { members } = groupSpecimens(fit.specimens, by);
  const slope = pooledSlope(fit.aligned, logSizes, members);
  if (!slope) {
    throw new InputError(
      `Size does not vary${within === null ? '' : ` within the groups of “${within}”`}, so shapes ` +
        'cannot be corrected for it. Switch size correction off.',
    );
  }
  const [mean] = meanRow(asShape(logSizes, 1));
  const aligned = { ...fit.aligned, data: fit.aligned.data.slice() };
  logSizes.forEach((logSize, i) => {
    const row = rowOf(aligned, i);
    for (let j = 0; j < row.length; j++) row[j] -= (logSize - mean) * slope[j];
  });
  const distances = distancesFrom(fit.consensus, aligned);
  const warnings = [...fit.warnings, ...sizeWarnings(fit), ...unknownGroups(fit.specimens, by)];
  return { ...fit, aligned, distances, sizeCorrected: { within }, warnings };
}
