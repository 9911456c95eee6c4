import { dot, type Matrix, rowOf } from '../../linalg/matrix';
import { distanceBetween } from '../../study/polyline';
import { asShape, makeUnit, meanRow, unitShape } from '../configuration';
import { bestRotation, rotate } from './rotation';

const TOLERANCE = 1e-11;
const MOST_ROUNDS = 500;

export interface ProcrustesFit {
  /** A row per configuration: centred, at unit centroid size, turned to fit the consensus. */
  shapes: Matrix;
  /** A row per point, at unit centroid size. */
  consensus: Matrix;
}

/**
 * Generalised Procrustes analysis (Rohlf and Slice 1990) of a row per configuration, without
 * reflection. The result lies the way up that the configurations did.
 */
export function generalisedProcrustes(configurations: Matrix, dimensions: number): ProcrustesFit {
  const shapes = { ...configurations, data: configurations.data.slice() };
  const rows = Array.from({ length: shapes.rows }, (_, i) => rowOf(shapes, i));
  for (const row of rows) makeUnit(asShape(row, dimensions));

  // Orient by the raw mean, or by the first specimen if orientations vary so much that it cancels.
  const plainMean = meanRow(shapes);
  const upright = dot(plainMean, plainMean) > 0.5 ? plainMean : rows[0].slice();

  let consensus = unitShape(asShape(upright, dimensions));
  for (let round = 0, change = Infinity; change > TOLERANCE && round < MOST_ROUNDS; round++) {
    for (const row of rows) rotate(row, bestRotation(row, consensus.data, dimensions));
    const next = unitShape(asShape(meanRow(shapes), dimensions));
    change = distanceBetween(next.data, consensus.data);
    consensus = next;
  }
  const turn = bestRotation(consensus.data, upright, dimensions);
  rotate(consensus.data, turn);
  rotate(shapes.data, turn);
  return { shapes, consensus };
}

/** The orthogonal projection onto the tangent space at the consensus M: X − ⟨X, M⟩M + M. */
export function tangentCoordinates({ shapes, consensus }: ProcrustesFit): Matrix {
  const projected = { ...shapes, data: shapes.data.slice() };
  for (let i = 0; i < projected.rows; i++) {
    const row = rowOf(projected, i);
    const shortfall = 1 - dot(row, consensus.data);
    for (let j = 0; j < row.length; j++) row[j] += shortfall * consensus.data[j];
  }
  return projected;
}

/** How far each row lies from the consensus. */
export function distancesFrom(consensus: Matrix, aligned: Matrix): Float64Array {
  return Float64Array.from({ length: aligned.rows }, (_, i) =>
    distanceBetween(rowOf(aligned, i), consensus.data),
  );
}
