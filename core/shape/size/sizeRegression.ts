import { dot, type Matrix, rowOf } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { asShape, centroidSize, meanRow, pointDistance } from '../configuration';
import { type Superimposition, UnusableSpecimens } from '../Superimposition';
import { lackingScale } from './sizeScales';

/** Real specimens differ by more than this ratio; superimposed ones by little more than rounding. */
const LEAST_SIZE_RATIO = 1.01;

/** Warns of sizes so even that they are probably what a superimposition left of them. */
function evenSizes(sizes: Float64Array): string[] {
  const least = sizes.reduce((a, b) => Math.min(a, b));
  if (sizes.some((size) => size > LEAST_SIZE_RATIO * least)) return [];
  return [
    'Centroid sizes differ by less than 1%, as they do in coordinates that were already ' +
      'superimposed. If these were, size means nothing here: use the raw landmarks, or add the ' +
      'true sizes as a classifier.',
  ];
}

/** What shows that coordinates were registered before they came here, if anything does. */
function signOfRegistration({ digitised, dimensions: d, fourier }: Superimposition): string | null {
  const { configurations } = digitised;
  const shapes = digitised.keys.map((_, i) => asShape(rowOf(configurations, i), d));
  if (fourier || shapes.length < 3) return null;
  const isUnitAtOrigin = (shape: Matrix): boolean =>
    Math.abs(centroidSize(shape) - 1) < 0.2 && meanRow(shape).every((x) => Math.abs(x) < 1e-3);
  if (shapes.every(isUnitAtOrigin)) return 'Every specimen is centred, with a centroid size near 1';
  const reach = 1e-9 * centroidSize(shapes[0]);
  const pinned = [...Array(shapes[0].rows).keys()].filter((i) =>
    shapes.every((shape) => pointDistance(shape, i, shapes[0], i) <= reach),
  );
  const isBaseline =
    pinned.length === 2 && pointDistance(shapes[0], pinned[0], shapes[0], pinned[1]) > reach;
  return isBaseline ? 'Two landmarks have the same coordinates in every specimen' : null;
}

/** For whatever uses size: warns where the coordinates have lost it and no scale restores it. */
export function sizeWarnings(fit: Superimposition): string[] {
  const even = evenSizes(fit.centroidSizes);
  const restored = new Set(fit.specimens.map(({ scale }) => scale)).size > 1;
  const sign = even.length > 0 || restored ? null : signOfRegistration(fit);
  if (sign === null) return even;
  return [
    `${sign}, as in coordinates that were already superimposed. If these were, size means ` +
      'nothing here: use the raw landmarks, or add the true sizes as a classifier.',
  ];
}

/** The centroid sizes, or an error that says why they cannot be compared. */
export function comparableSizes(fit: Superimposition): Float64Array {
  const { centroidSizes, sizeProblem, specimens, dimensions } = fit;
  if (sizeProblem) throw new UnusableSpecimens(sizeProblem, lackingScale(specimens, dimensions));
  return centroidSizes;
}

/**
 * The change of every column per unit of a predictor, by least squares within each group of rows
 * and pooled over the groups. `null` when the predictor does not vary within them.
 */
export function pooledSlope(
  data: Matrix,
  predictor: Float64Array,
  groups: readonly number[][],
): Float64Array | null {
  const deviations = new Float64Array(predictor.length);
  for (const rows of groups) {
    const [mean] = meanRow(asShape(predictor, 1), rows);
    for (const row of rows) deviations[row] = predictor[row] - mean;
  }
  const spread = dot(deviations, deviations);
  if (spread <= 1e-20 * Math.max(dot(predictor, predictor), 1e-6)) return null;
  const sums = multiply(asShape(deviations, 1), data, { transposeA: true });
  return sums.data.map((sum) => sum / spread);
}
