import { once } from '../../common/once';
import { median, quantiles } from '../../common/quantile';
import { addScaled, columnOf, fromRows, type Matrix, toRows } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { asShape, mirrorImage, unitShape } from '../configuration';
import { fitOnto, gapTo } from '../procrustes/fitOnto';
import { type FlexibleShape, pointGaps, predictionErrors } from './predictionErrors';

/** The typical shape of a study, found with medians so that its faulty specimens do not count. */
export interface UsualShape extends FlexibleShape {
  /** At unit centroid size, and of the hand that most specimens have. */
  shape: Matrix;
  /** For each point, the median distance by which specimens miss it. */
  spreads: Float64Array;
  /** The same, when the point is predicted from the others as `predictionErrors` does. Slow to find. */
  heldOutSpreads: () => Float64Array;
}

/** More specimens than this would not change the medians. */
const SAMPLE = 400;
/**
 * Each point's spread is shrunk towards the pooled spread, with the weight of this many specimens.
 */
const POOLING = 4;
const MOST_MODES = 4;
const FOLDS = 10;
/** Keeps copies of one shape from making every rounding error a fault. */
const LEAST_SPREAD = 2e-4;

/** Up to `most` of the items, evenly spaced. */
export function sampleOf<Item>(items: Item[], most: number): Item[] {
  const count = Math.min(most, items.length);
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)]);
}

function spreadsOf(misses: number[][]): Float64Array {
  const table = fromRows(misses);
  const pooled = median(table.data) ** 2;
  return Float64Array.from(misses[0], (_, j) => {
    const blended =
      (table.rows * median(columnOf(table, j)) ** 2 + POOLING * pooled) / (table.rows + POOLING);
    return Math.max(Math.sqrt(blended), LEAST_SPREAD);
  });
}

/** The leading principal components, without the specimens in which one point stands out most. */
function modesOf(fitted: Matrix[], gaps: number[][], shape: Matrix): Matrix[] {
  const count = Math.floor(Math.min(MOST_MODES, fitted.length / 12, shape.rows / 3));
  if (count === 0) return [];
  const peaks = gaps.map((each) => Math.max(...each) / (median(each) || 1));
  const [limit] = quantiles(peaks, 0.9);
  const residuals = fromRows(
    fitted.filter((_, i) => peaks[i] <= limit).map((each) => addScaled(each, shape, -1).data),
  );
  const { vectors } = symmetricEigen(multiply(residuals, residuals, { transposeB: true }), {
    count,
  });
  return toRows(multiply(vectors, residuals)).map((mode) =>
    unitShape(asShape(Float64Array.from(mode), shape.columns)),
  );
}

/** Each point's miss when it takes no part in the fit. */
function heldOutMisses(shape: Matrix, usual: FlexibleShape): number[] {
  const points = Array.from({ length: shape.rows }, (_, i) => i);
  const folds = points.slice(0, FOLDS).map((fold) =>
    predictionErrors(
      points.filter((i) => i % FOLDS !== fold),
      shape,
      usual,
    ),
  );
  return points.map((i) => folds[i % FOLDS][i]);
}

/** Finds the usual shape of complete configurations of either hand. */
export function usualShape(all: Matrix[]): UsualShape {
  const shapes = sampleOf(all, SAMPLE).map(unitShape);
  const eitherHand = (reference: Matrix, shape: Matrix): Matrix => {
    const other = mirrorImage(shape);
    return gapTo(reference, other) < 0.7 * gapTo(reference, shape) ? other : shape;
  };
  const few = sampleOf(shapes, 9);
  const typicalGaps = few.map((a) => median(few.map((b) => gapTo(a, eitherHand(a, b)))));
  let shape = few[typicalGaps.indexOf(Math.min(...typicalGaps))];

  const flipped = shapes.filter((each) => eitherHand(shape, each) !== each).length;
  if (flipped > shapes.length / 2) shape = mirrorImage(shape);
  const upright = shapes.map((each) => eitherHand(shape, each));
  for (let round = 0; round < 2; round++) {
    const fitted = fromRows(upright.map((each) => fitOnto(each, shape).data));
    shape = unitShape(
      asShape(
        shape.data.map((_, j) => median(columnOf(fitted, j))),
        shape.columns,
      ),
    );
  }

  const fitted = upright.map((each) => fitOnto(each, shape));
  const gaps = fitted.map((each) => pointGaps(each, shape));
  const flexible = { shape, modes: modesOf(fitted, gaps, shape) };
  const heldOutSpreads = once(() =>
    spreadsOf(sampleOf(upright, SAMPLE / 4).map((each) => heldOutMisses(each, flexible))),
  );
  return { ...flexible, spreads: spreadsOf(gaps), heldOutSpreads };
}
