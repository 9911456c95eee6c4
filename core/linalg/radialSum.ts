import { type Matrix, relativeTo, rowRange, zeros } from './matrix';
import { multiply } from './multiply';
import { type Profile, profileCode } from './Profile';
import { checkDimensions, ENTRY_COST, radialMatrix } from './radialMatrix';
import { withWorkspace } from './simd/Workspace';

export interface RadialSumOptions {
  /** Take each point as (x − origin) × factor. */
  frame?: { origin: Float64Array; factor: number };
  /** Add (1, x) × affine to each sum. */
  affine?: Matrix;
}

/** Numbers held at a time. */
const CHUNK = 2 ** 17;
/** The most columns of weights that the summing kernel takes; past that, a product is quicker. */
const NARROW = 32;

function addAffine(
  { data: sums }: Matrix,
  { data: x, rows, columns: d }: Matrix,
  affine: Matrix,
): void {
  const { data: a, columns: width } = affine;
  for (let i = 0; i < rows; i++) {
    for (let c = 0; c < width; c++) {
      let sum = a[c];
      for (let k = 0; k < d; k++) sum += x[i * d + k] * a[(k + 1) * width + c];
      sums[i * width + c] += sum;
    }
  }
}

/** `radialMatrix(points, centres) × weights`, without forming that matrix. */
export function radialSum(
  points: Matrix,
  centres: Matrix,
  weights: Matrix,
  profile: Profile,
  options: RadialSumOptions = {},
): Matrix {
  checkDimensions(points, centres);
  const [d, width] = [centres.columns, weights.columns];
  const { origin, factor } = options.frame ?? { origin: new Float64Array(d), factor: 1 };
  const affine = options.affine ?? zeros(d + 1, width);
  const result = zeros(points.rows, width);
  const byChunks = (step: number, sum: (chunk: Matrix) => Float64Array): Matrix => {
    for (let top = 0; top < points.rows; top += step) {
      result.data.set(sum(rowRange(points, top, Math.min(top + step, points.rows))), top * width);
    }
    return result;
  };
  if (typeof profile === 'function' || width > NARROW) {
    return byChunks(Math.max(64, Math.ceil(CHUNK / centres.rows)), (chunk) => {
      const at = relativeTo(chunk, origin, factor);
      const sums = multiply(radialMatrix(at, centres, profile), weights);
      addAffine(sums, at, affine);
      return sums.data;
    });
  }
  return withWorkspace((space) => {
    space.expect(ENTRY_COST * points.rows * centres.rows);
    const frame = { rows: 1, columns: d + 1, data: Float64Array.of(...origin, factor) };
    const [from, by, within, flat] = [centres, weights, frame, affine].map((each) =>
      space.copyIn(each),
    );
    const { top } = space;
    return byChunks(Math.ceil(CHUNK / (3 + width)), (chunk) => {
      space.top = top;
      const [at, sums] = [space.copyIn(chunk).at, space.reserve(chunk.rows, width)];
      // prettier-ignore
      space.kernels.radialSum(
        sums.at, at, chunk.rows, d, from.at, from.rows, by.at, width, within.at, flat.at,
        ...profileCode(profile),
      );
      return space.view(sums);
    });
  });
}
