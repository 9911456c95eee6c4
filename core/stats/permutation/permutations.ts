import type { OnProgress } from '../../common/progress';
import { seededRandom } from '../../common/random';

export interface PermutationOptions {
  /** How many random arrangements, besides the observed one. By default 999. */
  permutations?: number;
  seed?: number;
  onProgress?: OnProgress;
}

/** How many arrangements a test compares, the observed one included. */
export function arrangementCount({ permutations = 999 }: PermutationOptions): number {
  return permutations + 1;
}

/**
 * An order of `size` items. Number 0 is the observed order; each other has its own stream of the
 * seed, so results do not depend on how the work is batched or shared.
 */
export function arrangement(size: number, number: number, seed = 1): Int32Array {
  const order = new Int32Array(size);
  for (let i = 0; i < size; i++) order[i] = i;
  if (number === 0) return order;
  const random = seededRandom(seed, number);
  for (let i = size - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const moved = order[j];
    order[j] = order[i];
    order[i] = moved;
  }
  return order;
}

/** The order that undoes this one. */
export function inverseOf(order: Int32Array): Int32Array {
  const inverse = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) inverse[order[i]] = i;
  return inverse;
}

/** Visits the observed order and then each random one. */
export function forEachArrangement(
  size: number,
  visit: (order: Int32Array, number: number) => void,
  options: PermutationOptions,
): void {
  const count = arrangementCount(options);
  for (let number = 0; number < count; number++) {
    options.onProgress?.(number / count);
    visit(arrangement(size, number, options.seed), number);
  }
}

/** The options of one stage of a longer job, which reports its own part of the progress. */
export function stage(
  options: PermutationOptions,
  index: number,
  count: number,
): PermutationOptions {
  return { ...options, onProgress: (share) => options.onProgress?.((index + share) / count) };
}
