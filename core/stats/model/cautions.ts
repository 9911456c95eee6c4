import { unknownGroups } from '../../shape/groupSpecimens';
import { evenSizes } from '../../shape/sizeRegression';
import type { Superimposition } from '../../shape/Superimposition';
import type { Covariate, Factor } from './resolveVariable';

/** What may make a result about these variables mean less than it seems to. */
export function cautions(
  fit: Superimposition,
  predictors: readonly (Covariate | Factor)[],
): string[] {
  const warnings = predictors.flatMap((predictor) => {
    if (predictor.kind === 'factor') return unknownGroups(fit.specimens, predictor.classifiers);
    if (predictor.variable.classifier !== null) return [];
    const isAmbiguous = Object.hasOwn(fit.specimens[0].classifiers, 'size');
    return [
      ...(fit.sizeCorrected
        ? ['Shapes are already corrected for size, so a test of size means little.']
        : evenSizes(fit.centroidSizes)),
      ...(isAmbiguous
        ? ['In a model, size is centroid size. Write `size` in backticks for the classifier.']
        : []),
    ];
  });
  return [...new Set(warnings)];
}
