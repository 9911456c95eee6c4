import { asShape, centred, meanRow } from '../../shape/configuration';
import { groupSpecimens, unknownGroups } from '../../shape/groupSpecimens';
import { evenSizes } from '../../shape/sizeRegression';
import type { Superimposition } from '../../shape/Superimposition';
import { sumOfSquares } from './anova';
import type { Covariate, Factor } from './resolveVariable';

/**
 * Correcting along a slope pooled within groups raises their expected sum of squares by the ratio
 * of size's sums of squares between and within them. Below this, that hardly shows.
 */
const HARMLESS_RATIO = 0.1;

function extrapolatedSlope({ sizeCorrected, specimens, centroidSizes }: Superimposition): string[] {
  const within = sizeCorrected?.within;
  if (!within) return [];
  const logSizes = centred(asShape(centroidSizes.map(Math.log), 1));
  const between = groupSpecimens(specimens, [within]).members.reduce(
    (sum, rows) => sum + rows.length * meanRow(logSizes, rows)[0] ** 2,
    0,
  );
  if (between <= HARMLESS_RATIO * (sumOfSquares(logSizes) - between)) return [];
  return [
    `The groups of ${within} differ in size, so the error of the size correction passes for a ` +
      'difference between them, and they look more distinct than they are. To test them, switch ' +
      `the correction off and put log(size) before ${within} in the ANOVA.`,
  ];
}

function sizeCautions({ sizeCorrected, specimens, centroidSizes }: Superimposition): string[] {
  const warnings = sizeCorrected
    ? ['Shapes are already corrected for size, so a test of size means little.']
    : evenSizes(centroidSizes);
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
      return [...unknownGroups(fit.specimens, predictor.classifiers), ...extrapolatedSlope(fit)];
    }
    return predictor.variable.classifier === null ? sizeCautions(fit) : [];
  });
  return [...new Set(warnings)];
}
