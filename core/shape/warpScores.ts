import { extendBasis } from '../linalg/extendBasis';
import {
  addScaled,
  fromRows,
  type Matrix,
  rowOf,
  rowRange,
  stackRows,
  transpose,
} from '../linalg/matrix';
import { multiply } from '../linalg/multiply';
import { symmetricEigen } from '../linalg/symmetricEigen';
import { prepareMergedSpline } from '../spline/mergeCoincident';
import { centred } from './configuration';
import type { Superimposition } from './Superimposition';

/** Shape as partial-warp and uniform variables, which are a rotation of the tangent space. */
export interface WarpScores {
  /** "PW1x", "PW1y", …, then "U1", "U2", …. */
  names: string[];
  /** A row per specimen. */
  scores: Matrix;
  /** The change of the coordinates that each row of scores stands for. */
  changesOf: (scores: Matrix) => Matrix;
  /** The bending energy per squared score; 0 for the uniform variables. */
  eigenvalues: Float64Array;
}

/**
 * The affine changes that are neither a turn nor a scaling: shears, then stretches, along the
 * principal axes of the consensus. In 2D they are Bookstein's (1996) two uniform components.
 */
function uniformBasis(consensus: Matrix): Float64Array[] {
  const d = consensus.columns;
  const axes = symmetricEigen(multiply(consensus, consensus, { transposeA: true })).vectors;
  // Solvers choose signs freely; these keep each axis pointing along its largest coordinate.
  const signed = Array.from({ length: d }, (_, i) => {
    const axis = rowOf(axes, i);
    const largest = axis.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
    return fromRows([axis.map((value) => value * Math.sign(largest))]);
  });
  const move = (by: number, along: number): Float64Array =>
    multiply(multiply(consensus, signed[by], { transposeB: true }), signed[along]).data;
  // prettier-ignore
  const planes = d === 2 ? [[0, 1]] : [[0, 1], [0, 2], [1, 2]];

  const basis: Float64Array[] = [];
  extendBasis(basis, consensus.data);
  for (const [a, b] of planes) {
    const back = move(b, a);
    extendBasis(
      basis,
      move(a, b).map((value, i) => value - back[i]),
    );
  }
  const similarities = basis.length;
  for (const [a, b] of planes) extendBasis(basis, move(b, a));
  for (let a = 1; a < d; a++) extendBasis(basis, move(a, a));
  return basis.slice(similarities);
}

/** The same numbers, cut into so many rows. */
function inRows({ data }: Matrix, rows: number, columns = data.length / rows): Matrix {
  return { rows, columns, data };
}

/** Every specimen's partial-warp scores, broadest warp first, and uniform scores (Bookstein 1991). */
export function warpScores({
  consensus,
  aligned,
  points,
  dimensions: d,
}: Superimposition): WarpScores {
  const labels = points.map(({ label }) => label);
  const warps = prepareMergedSpline(consensus, { labels }).principalWarps();
  const uniform = fromRows(uniformBasis(consensus));
  const partialCount = warps.vectors.rows * d;
  const eigenvalues = new Float64Array(partialCount + uniform.rows);
  const names = Array.from(eigenvalues, (_, j) => {
    if (j >= partialCount) return `U${j - partialCount + 1}`;
    eigenvalues[j] = warps.eigenvalues[Math.floor(j / d)];
    return `PW${Math.floor(j / d) + 1}${'xyz'[j % d]}`;
  });

  // With a column per specimen, the axes of one point lie in a row, and one product does them all.
  const deviations = transpose(centred(aligned, consensus.data));
  const partial = multiply(warps.vectors, inRows(deviations, points.length));
  const scores = transpose(
    stackRows(inRows(partial, partialCount, aligned.rows), multiply(uniform, deviations)),
  );
  const changesOf = (given: Matrix): Matrix => {
    const columns = transpose(given);
    const byWarp = inRows(rowRange(columns, 0, partialCount), warps.vectors.rows, d * given.rows);
    const bent = multiply(warps.vectors, byWarp, { transposeA: true });
    const sheared = multiply(uniform, rowRange(columns, partialCount), { transposeA: true });
    return transpose(addScaled(sheared, bent, 1));
  };
  return { names, scores, changesOf, eigenvalues };
}
