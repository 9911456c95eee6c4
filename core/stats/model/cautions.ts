import { unknownGroups } from '../../shape/groupSpecimens';
import { sizeWarnings } from '../../shape/size/sizeRegression';
import type { Superimposition } from '../../shape/Superimposition';
import { groupTestWarnings } from '../../shape/warnings/treatmentWarnings';
import type { Covariate, Factor } from './resolveVariable';

function sizeCautions(fit: Superimposition): string[] {
  const { sizeCorrected, specimens } = fit;
  const warnings = sizeCorrected
    ? ['Shapes are already corrected for size, so a test of size means little.']
    : sizeWarnings(fit);
  return Object.hasOwn(specimens[0].classifiers, 'size')
    ? [
        ...warnings,
        'In a model, size is centroid size. Write `size` in backticks for the classifier.',
      ]
    : warnings;
}

/** What may make a result about these variables mean less than it seems to. */
export function cautions(
  fit: Superimposition,
  predictors: readonly (Covariate | Factor)[],
): string[] {
  const warnings = predictors.flatMap((predictor) => {
    if (predictor.kind === 'factor') {
      const { classifiers } = predictor;
      return [...unknownGroups(fit.specimens, classifiers), ...groupTestWarnings(fit, classifiers)];
    }
    return predictor.variable.classifier === null ? sizeCautions(fit) : [];
  });
  return [...new Set(warnings)];
}
