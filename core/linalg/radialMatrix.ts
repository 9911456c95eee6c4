import { type CholeskyOptions, type HeldFactor, withCholesky } from './cholesky';
import { type Matrix, transpose } from './matrix';
import { type Profile, profileCode } from './Profile';
import type { Block } from './simd/Block';
import { withWorkspace, type Workspace } from './simd/Workspace';

/** A product of two thin matrices, to subtract from a radial matrix. */
export interface ThinProduct {
  left: Matrix;
  right: Matrix;
}

/** About what one entry costs, in operations. */
export const ENTRY_COST = 40;

/** Refuses points that the kernels would misread. */
export function checkDimensions(a: Matrix, b: Matrix): void {
  if (a.rows === 0 || (a.columns === b.columns && (a.columns === 2 || a.columns === 3))) return;
  throw new RangeError(
    `Expected two sets of 2D or of 3D points, got ${a.columns}D and ${b.columns}D`,
  );
}

function fill(
  space: Workspace,
  block: Block,
  [a, b]: [Matrix, Matrix],
  profile: Profile,
  { less, upperOnly = false }: { less?: ThinProduct; upperOnly?: boolean },
): void {
  checkDimensions(a, b);
  space.expect(ENTRY_COST * a.rows * b.rows);
  const [centres, axes] = [space.copyIn(a), space.copyIn(transpose(b))];
  // prettier-ignore
  space.kernels.radialRows(
    block.at, Number(upperOnly), centres.at, a.rows, a.columns, axes.at, b.rows,
    ...profileCode(profile),
  );
  if (typeof profile === 'function') {
    const entries = space.view(block);
    for (let i = 0; i < a.rows; i++) {
      for (let at = i * b.rows + (upperOnly ? i : 0); at < (i + 1) * b.rows; at++) {
        entries[at] = profile(entries[at]);
      }
    }
  }
  if (less)
    space.addProduct(block, space.copyIn(less.left), space.copyIn(less.right), -1, upperOnly);
}

/** The profile between every point of `a` (rows) and every point of `b` (columns). */
export function radialMatrix(
  a: Matrix,
  b: Matrix,
  profile: Profile,
  options: { less?: ThinProduct } = {},
): Matrix {
  return withWorkspace((space) => {
    const block = space.reserve(a.rows, b.rows);
    fill(space, block, [a, b], profile, options);
    return space.copyOut(block);
  });
}

/** `withCholesky` for the points' own radial matrix plus ridge × I. */
export function withRadialCholesky<Result>(
  points: Matrix,
  profile: Profile,
  use: (factor: HeldFactor) => Result,
  { less, ridge = 0, onProgress }: CholeskyOptions & { less?: ThinProduct; ridge?: number } = {},
): Result | null {
  const n = points.rows;
  const build = (space: Workspace, block: Block): void => {
    fill(space, block, [points, points], profile, { less, upperOnly: true });
    const entries = space.view(block);
    for (let i = 0; i < n; i++) entries[i * n + i] += ridge;
  };
  return withCholesky(n, build, use, { onProgress });
}
