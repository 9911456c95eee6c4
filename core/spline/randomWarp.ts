import { InputError } from '../common/InputError';
import { type Random, seededRandom } from '../common/random';
import { addScaled, columnOf, dot, type Matrix } from '../linalg/matrix';
import { multiply } from '../linalg/multiply';
import { principalWarps } from './principalWarps';
import type { PrincipalWarps } from './Spline';

export interface RandomWarpOptions {
  seed?: number;
  /** The source's warps, if already known. Approximate ones give that approximate energy. */
  warps?: PrincipalWarps;
}

/** Box and Muller's transform. */
function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/**
 * The source, displaced at random with no affine part and this bending energy, shared equally by
 * the axes (Donato and Belongie's appendix, whose ν is the energy of one axis).
 */
export function randomWarp(
  source: Matrix,
  bendingEnergy: number,
  options: RandomWarpOptions = {},
): Matrix {
  if (!(bendingEnergy >= 0 && Number.isFinite(bendingEnergy))) {
    throw new InputError(`Expected a bending energy of 0 or more, got ${bendingEnergy}.`);
  }
  const { eigenvalues, vectors } = options.warps ?? principalWarps(source);
  const axes = source.columns;
  if (eigenvalues.length === 0 && bendingEnergy > 0) {
    throw new InputError(`${source.rows} landmarks in ${axes}D cannot bend. Add another landmark.`);
  }
  const random = seededRandom(options.seed ?? 1);
  // Noise is drawn per point, since in a symmetric shape the warps' directions depend on rounding.
  const noise = { ...source, data: source.data.map(() => normal(random)) };
  const scores = multiply(vectors, noise);
  for (let axis = 0; axis < axes; axis++) {
    const direction = columnOf(scores, axis);
    const squares = dot(direction, direction);
    direction.forEach((value, j) => {
      scores.data[j * axes + axis] =
        value * Math.sqrt(bendingEnergy / (axes * squares * eigenvalues[j]));
    });
  }
  return addScaled(source, multiply(vectors, scores, { transposeA: true }), 1);
}
