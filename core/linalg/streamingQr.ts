import { dot, type Matrix, transpose } from './matrix';
import { part } from './simd/Block';
import { withWorkspace } from './simd/Workspace';

/** A = Q [R; 0], with Q kept as the reflections that absorbed each band of rows. */
export interface StreamedQr {
  /** Rᵀ, which is lower triangular. */
  lower: Matrix;
  bands: { reflectors: Matrix; taus: Matrix }[];
}

/**
 * Householder QR of a tall matrix that arrives in bands of rows. Each band is given transposed, a
 * column to a row, and is overwritten with its reflectors.
 */
export function streamingQr(columns: number, transposedBands: Iterable<Matrix>): StreamedQr {
  return withWorkspace((space) => {
    const [r, taus] = [space.zeros(columns, columns), space.reserve(1, columns)];
    const { top } = space;
    const bands: StreamedQr['bands'] = [];
    for (const reflectors of transposedBands) {
      const band = space.copyIn(reflectors);
      space.expect(2 * band.columns * columns ** 2 * (bands.length + 1));
      space.kernels.absorbBand(r.at, columns, band.at, band.columns, taus.at);
      bands.push({ reflectors: space.copyOut(band, reflectors), taus: space.copyOut(taus) });
      space.top = top;
    }
    return { lower: transpose(space.copyOut(r)), bands };
  });
}

/** The rows of QᵀB that face R, and the sum of squares of the rest, which no fit can remove. */
export function projectOntoQr(qr: StreamedQr, b: Matrix): { projected: Matrix; squares: number } {
  return withWorkspace((space) => {
    const [tops, sides] = [space.zeros(b.columns, qr.lower.rows), space.copyIn(transpose(b))];
    const { top } = space;
    let start = 0;
    for (const band of qr.bands) {
      const [{ at, rows, columns }, taus] = [
        space.copyIn(band.reflectors),
        space.copyIn(band.taus),
      ];
      for (let c = 0; c < b.columns; c++) {
        space.kernels.projectBand(
          at,
          rows,
          columns,
          taus.at,
          part(tops, c, 0).at,
          part(sides, c, start).at,
        );
      }
      start += columns;
      space.top = top;
    }
    const { data } = space.copyOut(sides);
    return { projected: transpose(space.copyOut(tops)), squares: dot(data, data) };
  });
}
