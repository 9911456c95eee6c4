import { addScaled, type Matrix } from '../linalg/matrix';
import { asShape } from '../shape/configuration';
import { pooledSlope } from '../shape/size/sizeRegression';
import type { Superimposition } from '../shape/Superimposition';

/** The shapes at the two ends of an axis. */
export interface ShapeAxis {
  low: { value: number; shape: Matrix };
  high: { value: number; shape: Matrix };
}

/** The least and the greatest. */
export function extent(values: ArrayLike<number>): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  return [least, most];
}

/** The mean of some numbers. */
export function meanOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** From the least to the greatest value, with `slope` the change of shape per unit of it. */
export function shapeAxis(mean: Matrix, slope: Float64Array, values: Float64Array): ShapeAxis {
  const centre = meanOf(values);
  const [low, high] = extent(values).map((value) => ({
    value,
    shape: addScaled(mean, asShape(slope, mean.columns), value - centre),
  }));
  return { low, high };
}

/** The shapes that go with the extremes of some scores, by regressing shape on them. */
export function regressedAxis(fit: Superimposition, scores: Float64Array): ShapeAxis {
  const slope = pooledSlope(fit.aligned, scores, [[...scores.keys()]]);
  return shapeAxis(fit.consensus, slope ?? new Float64Array(fit.aligned.columns), scores);
}
