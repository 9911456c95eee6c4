// Parts of what `analyze --json` prints. These field names are kept for ever, whatever becomes of the results.
import { type Matrix, rowOf, toRows } from '../../linalg/matrix';
import { asShape } from '../../shape/configuration';
import { outlineOf } from '../../shape/fourier/ellipticFourier';
import type { Superimposition } from '../../shape/Superimposition';
import type { PairTest } from '../../stats/groupPairs';
import type { AnovaRow } from '../../stats/model/anova';
import { pca } from '../../stats/pca';

const shapes = (rows: Matrix, dimensions: number): number[][][] =>
  Array.from({ length: rows.rows }, (_, i) => toRows(asShape(rowOf(rows, i), dimensions)));

export const anovaJson = (rows: AnovaRow[]): object[] =>
  rows.map(({ term, df, ss, ms, r2, f, z, p }) => ({ term, df, ss, ms, r2, f, z, p }));

export const pairsJson = (levels: string[], tests: PairTest[]): object[] =>
  tests.map(({ first, second, value, z, p, adjustedP, usualP }) => ({
    groups: [levels[first], levels[second]],
    value,
    z,
    p,
    adjustedP,
    usualP: usualP ?? p,
  }));

function landmarksJson(fit: Superimposition): object {
  return {
    landmarks: fit.points.map(({ label }) => label),
    centroidSizes: [...fit.centroidSizes],
    sizeUnit: fit.sizeUnit,
    consensus: toRows(fit.consensus),
    aligned: shapes(fit.aligned, fit.dimensions),
    estimated: fit.estimated.map((points) => points.map((point) => point + 1)),
  };
}

function outlinesJson(fit: Superimposition): object {
  const outlines = {
    ...fit.fourier,
    sizes: [...fit.centroidSizes],
    coefficients: toRows(fit.aligned),
    mean: toRows(outlineOf(fit.consensus.data)),
  };
  return { sizeUnit: fit.sizeUnit, outlines };
}

/** The superimposition and its principal components. */
export function shapeJson(fit: Superimposition): object {
  const { variances, shares, scores } = pca(fit.aligned);
  return {
    ids: fit.specimens.map(({ id }) => id),
    ...(fit.fourier ? outlinesJson(fit) : landmarksJson(fit)),
    leftOut: fit.leftOut.map(({ id, reason }) => ({ id, reason })),
    pca: { variances: [...variances], shares: [...shares], scores: toRows(scores) },
  };
}
