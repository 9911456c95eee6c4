import type { OnProgress } from '../../common/progress';
import type { Pyramid } from './buildPyramid';

/** How a whole photograph looks, wherever its specimen lies: the roots of its shares of colours. */
export type Appearance = Float32Array;

/** Steps of red, of green and of blue. */
const STEPS = 8;
export const THUMBNAIL_SIDE = 160;

export function appearanceOf({ levels }: Pyramid): Appearance {
  const { data } =
    levels.find(({ width, height }) => Math.max(width, height) <= THUMBNAIL_SIDE) ??
    levels[levels.length - 1];
  const shares = new Float32Array(STEPS ** 3);
  for (const pixel of data) {
    // A pixel is shared among the eight nearest colours, so a slight change of light is slight.
    for (let corner = 0; corner < 8; corner++) {
      let [bin, share] = [0, 1];
      for (let channel = 0; channel < 3; channel++) {
        const value = (((pixel >> (8 * channel)) & 255) * (STEPS - 1)) / 256;
        const upper = (corner >> channel) & 1;
        bin = bin * STEPS + Math.floor(value) + upper;
        share *= upper ? value % 1 : 1 - (value % 1);
      }
      shares[bin] += share / data.length;
    }
  }
  return shares.map(Math.sqrt);
}

/** The Hellinger distance: 0 for the same colours, and 1 where none is shared. */
export function unlikeness(a: Appearance, b: Appearance): number {
  let shared = 0;
  for (let i = 0; i < a.length; i++) shared += a[i] * b[i];
  return Math.sqrt(Math.max(0, 1 - shared));
}

/**
 * The places in `waiting`, ordered so that each is the one least like all before it and all that
 * are `done`.
 */
export function unlikeFirst(
  waiting: readonly Appearance[],
  done: readonly Appearance[],
  onProgress?: OnProgress,
): number[] {
  const gaps = waiting.map(() => Infinity);
  const take = (taken: Appearance): void => {
    onProgress?.(1);
    gaps.forEach((gap, i) => {
      if (gap > 0) gaps[i] = Math.min(gap, unlikeness(waiting[i], taken));
    });
  };
  done.forEach(take);
  return waiting.map(() => {
    const next = gaps.reduce((best, gap, i) => (gap > gaps[best] ? i : best), 0);
    gaps[next] = -1;
    take(waiting[next]);
    return next;
  });
}
