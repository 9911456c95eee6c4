import { DataSweep } from '../../spline/finiteElement/DataSweep';
import type { Grid } from '../../spline/finiteElement/Grid';
import type { PointTree } from './PointTree';

export interface LayerOptions {
  grid: Grid;
  normals: Float32Array;
  weights: Float64Array;
}

const MOST_HALVINGS = 3;
/** Low, since the offset layers only set the gradient and must not shift the surface itself. */
const LAYER_WEIGHT = 0.2;

/**
 * Data whose zero level is the surface: each sample, and a point a cell inside and outside it,
 * valued by signed distance. A layer stops short of an opposite face (Carr et al. 2001).
 */
export function sweepLayers(
  samples: PointTree,
  { grid, normals, weights }: LayerOptions,
): DataSweep {
  const { positions } = samples;
  const sweep = new DataSweep(grid, { groupSize: 3 });
  const place = new Float64Array(3);
  weights.forEach((weight, sample) => {
    const at = 3 * sample;
    if (normals[at] === 0 && normals[at + 1] === 0 && normals[at + 2] === 0) return;
    const moveTo = (offset: number): Float64Array => {
      for (let i = 0; i < 3; i++) place[i] = positions[at + i] + offset * normals[at + i];
      return place;
    };
    const meetsOppositeFace = (offset: number): boolean => {
      const other = 3 * samples.nearest(moveTo(offset)).index;
      return [0, 1, 2].reduce((sum, i) => sum + normals[at + i] * normals[other + i], 0) < 0;
    };
    sweep.add(moveTo(0), 0, weight);
    for (let offset of [grid.spacing, -grid.spacing]) {
      for (let i = 0; i < MOST_HALVINGS && meetsOppositeFace(offset); i++) offset /= 2;
      sweep.add(moveTo(offset), offset, LAYER_WEIGHT * weight);
    }
  });
  return sweep;
}
