import { type Matrix, rowRange } from '../../linalg/matrix';
import { type StreamedQr, streamingQr } from '../../linalg/streamingQr';
import type { Problem } from './Solver';

/** Points per band: enough to repay the passes over R, few enough to stay in the cache. */
const BAND = 512;

/** QR of a matrix with a row per point, which `transposedRows` builds a band at a time. */
export function factorBands(
  { points, onProgress }: Problem,
  columns: number,
  transposedRows: (band: Matrix) => Matrix,
): StreamedQr {
  function* bands(): Generator<Matrix> {
    for (let top = 0; top < points.rows; top += BAND) {
      const end = Math.min(top + BAND, points.rows);
      yield transposedRows(rowRange(points, top, end));
      onProgress?.(end / points.rows);
    }
  }
  return streamingQr(columns, bands());
}
