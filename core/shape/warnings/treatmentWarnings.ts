// Sliding, estimation and size correction each make specimens, or their parts, depend on one
// another. These warnings cover the cases in which simulation shows p to be wrong.
import { formatPercent, listed } from '../../common/words';
import { dot, selectRows } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { sampleOf } from '../checks/usualShape';
import { asShape, centred, meanRow } from '../configuration';
import { groupSpecimens } from '../groupSpecimens';
import type { Superimposition } from '../Superimposition';

/** Groups differ in size when size's sum of squares between them is this share of that within. */
const UNEQUAL_SIZES = 0.1;
/** When groups explain this share of size, one common slope removes a fifth of their difference. */
const CONFOUNDED_SIZES = 0.25;
/** Moving F by this many of its standard deviations turns 5% of false positives into nearly 7%. */
const HARMFUL_SHIFT = 0.15;
/** Shares of all points that are estimates: in the sample, and more in one group than another. */
const MANY_ESTIMATES = 0.02;
const UNEVEN_ESTIMATES = 0.05;
const SAMPLE = 100;

/** How many independent variables of equal variance the shapes are worth: (tr Σ)² / tr Σ². */
function effectiveDimensions({ aligned, specimens }: Superimposition): number {
  const sample = centred(selectRows(aligned, sampleOf([...specimens.keys()], SAMPLE)));
  const { data, rows: n } = multiply(sample, sample, { transposeB: true });
  const diagonal = data.filter((_, at) => at % (n + 1) === 0);
  const meanProductSquared = (dot(data, data) - dot(diagonal, diagonal)) / (n * (n - 1));
  return (dot(sample.data, sample.data) / n) ** 2 / meanProductSquared;
}

/** The sum of squares of log size between groups, over that within them. */
function sizeRatio(fit: Superimposition, members: number[][]): number {
  const logSizes = centred(asShape(fit.centroidSizes.map(Math.log), 1));
  const between = members.reduce(
    (sum, rows) => sum + rows.length * meanRow(logSizes, rows)[0] ** 2,
    0,
  );
  return between / (dot(logSizes.data, logSizes.data) - between);
}

/** One slope through groups of unequal size takes out part of what distinguishes them. */
function commonSlopeWarnings(fit: Superimposition, classifiers: readonly string[]): string[] {
  if (fit.sizeCorrected?.within !== null) return [];
  if (!(sizeRatio(fit, groupSpecimens(fit.specimens, classifiers).members) > CONFOUNDED_SIZES))
    return [];
  const name = listed(classifiers);
  return [
    `The groups of ${name} differ in size, so correcting for size takes out part of any difference ` +
      `between them, and p is too large. To test them, switch the correction off and put log(size) before ${name} in the ANOVA.`,
  ];
}

/**
 * Correcting along a slope pooled within groups takes a degree of freedom from within them, and
 * adds the ratio of size's sums of squares between and within them to what lies between.
 */
function pooledSlopeWarnings(fit: Superimposition): string[] {
  const within = fit.sizeCorrected?.within;
  if (!within) return [];
  const { members } = groupSpecimens(fit.specimens, [within]);
  const ratio = sizeRatio(fit, members);
  const [df, errorDf] = [members.length - 1, fit.specimens.length - members.length];
  const inflation = ((df + ratio) / df) * (errorDf / (errorDf - 1));
  const remedy = `To test them, switch the correction off and put log(size) before ${within} in the ANOVA.`;
  if (ratio > UNEQUAL_SIZES) {
    return [
      `The groups of ${within} differ in size, so the error of the size correction passes for a ` +
        `difference between them, and they look more distinct than they are. ${remedy}`,
    ];
  }
  const shift = (inflation - 1) * Math.sqrt((df * effectiveDimensions(fit)) / 2);
  if (!(shift > HARMFUL_SHIFT)) return [];
  return [
    `With so few specimens for so many variables, correcting for size within ${within} makes its ` +
      `groups look more distinct than they are. ${remedy}`,
  ];
}

function estimatedShare({ estimated, points }: Superimposition, rows: number[]): number {
  return rows.reduce((sum, row) => sum + estimated[row].length, 0) / (rows.length * points.length);
}

function unevenEstimateWarnings(fit: Superimposition, classifiers: readonly string[]): string[] {
  if (fit.estimated.every(({ length }) => length === 0)) return [];
  const { levels, members } = groupSpecimens(fit.specimens, classifiers);
  const shares = members.map((rows, i) => ({ level: levels[i], share: estimatedShare(fit, rows) }));
  shares.sort((a, b) => b.share - a.share);
  const [most, least] = [shares[0], shares[shares.length - 1]];
  if (most.share - least.share < UNEVEN_ESTIMATES) return [];
  return [
    `${formatPercent(most.share, 0)} of the points in ${most.level} are estimates, against ` +
      `${formatPercent(least.share, 0)} in ${least.level}. That alone can make groups differ, above all ` +
      'in disparity. Check the result without the landmarks that are often missing.',
  ];
}

/** What spoils a comparison of the groups that these classifiers make. */
export function groupTestWarnings(fit: Superimposition, classifiers: readonly string[]): string[] {
  return [
    ...commonSlopeWarnings(fit, classifiers),
    ...pooledSlopeWarnings(fit),
    ...unevenEstimateWarnings(fit, classifiers),
  ];
}

/** What makes two blocks of landmarks covary even in noise. */
export function blockTestWarnings(fit: Superimposition): string[] {
  const { sliding, sizeCorrected, specimens, points } = fit;
  // Least bending places each semilandmark by all the other points, in whichever block they are.
  const bent = sliding?.method === 'bending-energy';
  const slight = [
    sliding && !bent && sliding.points.length > points.length / 2 && 'sliding',
    estimatedShare(fit, [...specimens.keys()]) >= MANY_ESTIMATES && 'estimating missing landmarks',
    sizeCorrected && 'correcting for size',
  ].filter((step) => typeof step === 'string');
  return [
    bent &&
      'Sliding to least bending energy makes the blocks covary even in noise, so p is too small. ' +
        'Check the result with semilandmarks slid to least Procrustes distance, or not at all.',
    slight.length > 0 &&
      `The blocks covary a little even in noise after ${listed(slight)}, so do not rely on a p just below 0.05.`,
  ].filter((warning) => typeof warning === 'string');
}
