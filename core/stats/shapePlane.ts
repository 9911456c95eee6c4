import { InputError } from '../common/InputError';
import { columnOf, rowOf } from '../linalg/matrix';
import {
  type Displacement,
  type Grid,
  type GridMaker,
  gridMaker,
} from '../shape/deformation/deformationGrid';
import { outlineMaker } from '../shape/fourier/rebuiltOutlines';
import type { Superimposition } from '../shape/Superimposition';
import type { Plane } from '../study/settings/deform';
import { availableAxes } from '../study/settings/settings';
import { pca } from './pca';

export interface Component {
  name: string;
  /** Of the total variance. */
  share: number;
  scores: Float64Array;
  /** What a score of 1 does to the consensus; `null` without a grid. */
  displacement: Displacement | null;
}

/** Two principal components, with what it takes to draw the shape at any point between them. */
export interface ShapePlane {
  /** `null` when the mean shape cannot carry a spline; `gridProblem` then says why. */
  grid: Grid | null;
  gridProblem: string | null;
  axes: [Component, Component];
  /** Of every component. */
  shares: Float64Array;
}

/** A grid maker, or why there can be none: coincident landmarks need not stop the statistics. */
export function tryGridMaker(
  ...given: Parameters<typeof gridMaker>
): Omit<GridMaker, 'spline'> | string {
  const [{ fourier }, shape] = given;
  if (fourier) return outlineMaker(shape);
  try {
    return gridMaker(...given);
  } catch (error) {
    if (error instanceof InputError) return `No grid can be drawn. ${error.message}`;
    throw error;
  }
}

/** `null` until three specimens differ in shape. */
export function shapePlane(
  superimposition: Superimposition,
  components: readonly [number, number],
  plane?: Plane,
): ShapePlane | null {
  const { aligned, consensus } = superimposition;
  const { shares, scores, loadings } = pca(aligned);
  if (shares.length < 2) return null;
  const made = tryGridMaker(superimposition, consensus, { plane });
  const [maker, gridProblem] = typeof made === 'string' ? [null, made] : [made, null];
  const [across, up] = availableAxes(components, shares.length).map((j) => ({
    name: `PC${j + 1}`,
    share: shares[j],
    scores: columnOf(scores, j),
    displacement: maker?.displace({ ...consensus, data: rowOf(loadings, j).slice() }) ?? null,
  }));
  return { grid: maker?.grid ?? null, gridProblem, axes: [across, up], shares };
}
