import { InputError } from '../../common/InputError';
import { counted } from '../../common/words';

/** The most centres that an approximation takes unless asked for more. */
export const USUAL_SUBSET = 500;

/** An exact fit reserves up to two p × p matrices: 2.3 GB at this size. */
export const MOST_CENTRES = 12_000;

/** Cross-validation and the full set of warps decompose the matrix: minutes at this size. */
const MOST_DECOMPOSED = 5000;

/** An approximation holds p × m numbers: 2 GB at this size. */
export const MOST_ENTRIES = 250_000_000;

/** Refuses, before the wait, to decompose or invert the matrix of so many centres. */
export function checkDecomposable(centres: number, remedy: string): void {
  if (centres <= MOST_DECOMPOSED) return;
  throw new InputError(
    `Cross-validation, the full set of warps and the bending-energy matrix take at most ` +
      `${counted(MOST_DECOMPOSED, 'point')}, ` +
      `and there are ${counted(centres, 'point')}. ${remedy}`,
  );
}
