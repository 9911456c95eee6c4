import { type Matrix, zeros } from '../../linalg/matrix';
import type { Point } from '../../study/schema';
import {
  applyFrame,
  centroidSizeOf,
  fitFrame,
  type Frame,
  invertFrame,
  meanPoint,
  misfit,
} from './frame';

/** The shapes to expect: a Gaussian around a mean whose root-mean-square radius is 1. */
export interface ShapePrior {
  mean: Point[];
  /** Of x₁, y₁, x₂ and so on. */
  covariance: Matrix;
}

/** Assumed variation of a coordinate, in radii, which the examples gradually overrule. */
const ASSUMED_SPREAD = 0.035;
/** The pose is refitted between steps, so it needs only enough freedom for one step. */
const POSE_SPREAD = 0.15;

function normalised(shape: Point[]): Point[] {
  const [x, y] = meanPoint(shape);
  const radius = centroidSizeOf(shape) / Math.sqrt(shape.length);
  return shape.map(([u, v]) => [(u - x) / radius, (v - y) / radius]);
}

/** The similarity from the mean to a shape, mirrored only where that fits clearly better. */
export function poseOf(mean: Point[], shape: Point[]): Frame {
  const [direct, mirrored] = [false, true].map((hand) => fitFrame(mean, shape, hand));
  return misfit(mirrored, mean, shape) < 0.5 * misfit(direct, mean, shape) ? mirrored : direct;
}

/** The shapes, moved into the plane of the mean. */
export function alignedTo(mean: Point[], shapes: readonly Point[][]): Point[][] {
  return shapes.map((shape) => {
    const back = invertFrame(poseOf(mean, shape));
    return shape.map((point) => applyFrame(back, point));
  });
}

/** The Procrustes mean, with a radius of 1. */
export function meanShape(shapes: readonly Point[][]): Point[] {
  let mean = normalised(shapes[0]);
  for (let round = 0; round < 3; round++) {
    const aligned = alignedTo(mean, shapes);
    mean = normalised(mean.map((_, i) => meanPoint(aligned.map((shape) => shape[i]))));
  }
  return mean;
}

/** An example's shape, and how much each of its landmarks counts. */
export interface WeightedShape {
  landmarks: Point[];
  weights: number[];
}

/**
 * The prior in the plane of `reference`. A handful of examples cannot show every way that a shape
 * varies, so their covariance is blended with smooth deformations and with independent jitter,
 * both in proportion to their spread.
 */
export function shapePrior(reference: Point[], shapes: readonly WeightedShape[]): ShapePrior {
  const aligned = alignedTo(
    reference,
    shapes.map(({ landmarks }) => landmarks),
  );
  const totals = reference.map((_, i) => shapes.reduce((sum, { weights }) => sum + weights[i], 0));
  const shares = shapes.map(({ weights }) => weights.map((weight, i) => weight / (totals[i] || 1)));
  const mean = reference.map((point, i) =>
    point.map((x, k) =>
      aligned.reduce((sum, shape, n) => sum + shares[n][i] * (shape[i][k] - x), x),
    ),
  );
  const flat = mean.flat();
  const size = flat.length;
  const residuals = aligned.map((shape, n) =>
    shape.flat().map((x, i) => Math.sqrt(shares[n][i >> 1]) * (x - flat[i])),
  );
  const meanSquare = (values: number[]): number => values.reduce((sum, x) => sum + x * x, 0) / size;
  // The second term is the assumed variance over the effective number of examples.
  const variance =
    meanSquare(residuals.flat()) + 2 * meanSquare(shares.flat()) * ASSUMED_SPREAD ** 2;
  const turn = mean.flatMap(([x, y]) => [-y, x]);

  const covariance = zeros(size, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let value = residuals.reduce((sum, r) => sum + r[i] * r[j], 0);
      value += POSE_SPREAD ** 2 * (flat[i] * flat[j] + turn[i] * turn[j]);
      if (i % 2 === j % 2) {
        const [p, q] = [mean[i >> 1], mean[j >> 1]];
        const gap = Math.hypot(p[0] - q[0], p[1] - q[1]);
        value += POSE_SPREAD ** 2 + variance * (Math.exp(-gap * gap) + 0.4 * Math.exp(-4 * gap));
      }
      if (i === j) value += 0.1 * variance;
      covariance.data[i * size + j] = covariance.data[j * size + i] = value;
    }
  }
  return { mean, covariance };
}
