import { InputError } from '../../common/InputError';
import { listed } from '../../common/words';
import {
  applyHouseholder,
  type Householder,
  householder,
  reflectVector,
} from '../../linalg/householder';
import { type Matrix, rowOf, stackRows, zeros } from '../../linalg/matrix';

/** Thinner than this share of its length, a source counts as flat. */
const FLAT = 1e-8;

/** P, whose rows are (1, x). */
export function affineTerms(points: Matrix): Matrix {
  const terms = zeros(points.rows, points.columns + 1);
  for (let i = 0; i < points.rows; i++) {
    terms.data[i * terms.columns] = 1;
    terms.data.set(rowOf(points, i), i * terms.columns + 1);
  }
  return terms;
}

function spansNoVolume({ lower, reflectors }: Householder): boolean {
  let volume = 1;
  for (let k = 1; k < lower.rows; k++)
    volume *= lower.data[k * lower.rows + k] / Math.sqrt(reflectors.columns);
  return !(Math.abs(volume) > FLAT);
}

/** Whether scaled points lie on one line in 2D, or one plane in 3D. */
export function isFlat(points: Matrix): boolean {
  return spansNoVolume(householder(affineTerms(points)));
}

/**
 * The QR factors of P, for scaled points. The first d + 1 columns of Q span the affine maps, and
 * the rest, Z, span the weights that meet the side conditions. Refuses a flat source.
 */
export function affineSpan(points: Matrix, labelOf: (row: number) => string): Householder {
  const span = householder(affineTerms(points));
  if (!spansNoVolume(span)) return span;
  const names = listed(Array.from({ length: points.rows }, (_, row) => labelOf(row)));
  const [flat, place] = points.columns === 2 ? ['collinear', 'line'] : ['coplanar', 'plane'];
  throw new InputError(
    `Landmarks ${names} of the source are ${flat}: they lie on one ${place}, so they say ` +
      `nothing of what happens off it. Add a landmark off that ${place}.`,
  );
}

/** Zc: the weights that have these coordinates in the null space of Pᵀ. */
export function fromNullSpace(span: Householder, coordinates: Matrix): Matrix {
  return applyHouseholder(
    span,
    stackRows(zeros(span.lower.rows, coordinates.columns), coordinates),
  );
}

/** `fromNullSpace` for coordinates, and weights, that are rows. */
export function rowsFromNullSpace(span: Householder, coordinates: Matrix): Matrix {
  const weights = zeros(coordinates.rows, span.reflectors.columns);
  for (let j = 0; j < weights.rows; j++) {
    rowOf(weights, j).set(rowOf(coordinates, j), span.lower.rows);
    reflectVector(span, rowOf(weights, j));
  }
  return weights;
}
