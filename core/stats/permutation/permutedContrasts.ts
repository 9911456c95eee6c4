import { type Matrix, rowRange, scaled, stackRows, transpose } from '../../linalg/matrix';
import { residualsFrom } from '../model/buildDesign';
import type { PermutationOptions } from './permutations';
import { permutedProducts } from './permutedProducts';

/** Weighted sums of centred data, and the model under which they would be only error. */
export interface Contrasts {
  /** A row per sum, and a column per specimen. */
  weights: Matrix;
  data: Matrix;
  /** The basis of the reduced model, as in a `Design`. */
  reduced: Matrix;
}

/**
 * Visits the weighted sums of the reduced model's residuals, for every arrangement of them.
 *
 * Unlike F, a distance or an angle has no error term to keep it in scale, so with many variables
 * any way in which permuted residuals differ from observed ones makes it significant. They differ
 * in two: the model could fit part of them again, and they are spread over more degrees of freedom.
 * Both are undone in `corrected`. `usual` has the plain sums that the published test uses.
 */
export function permutedContrasts(
  { weights, data, reduced }: Contrasts,
  visit: (sums: { corrected: Matrix; usual: Matrix }, number: number) => void,
  options: PermutationOptions,
): void {
  const df = data.rows - 1;
  const inflation = Math.sqrt(df / (df - reduced.rows));
  permutedProducts(
    stackRows(transpose(residualsFrom(reduced, transpose(weights))), weights),
    residualsFrom(reduced, data),
    (sums, number) => {
      const corrected = scaled(rowRange(sums, 0, weights.rows), number === 0 ? 1 : inflation);
      visit({ corrected, usual: rowRange(sums, weights.rows) }, number);
    },
    options,
  );
}
