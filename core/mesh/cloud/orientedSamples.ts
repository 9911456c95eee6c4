import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import type { Grid } from '../../spline/finiteElement/Grid';
import { quantiles } from '../../common/quantile';
import { estimateNormals } from './estimateNormals';
import { fitPlane } from './fitPlane';
import { DEGREE, neighbourGraph } from './neighbourGraph';
import { disagreement, orientNormals } from './orientNormals';
import { PointTree } from './PointTree';
import { thinCloud } from './thinCloud';
import type { Cloud } from './usablePoints';

/** Past this share of neighbours facing opposite ways, a file's normals have no consistent sign. */
const MOST_DISAGREEMENT = 0.2;
/** A sample whose spacing is this many times the usual one is a speck in the air. */
const ISOLATED = 8;

export interface OrientedSamples {
  tree: PointTree;
  normals: Float32Array;
  origin: 'given' | 'reoriented' | 'estimated';
  weights: Float64Array;
  spacings: Float64Array;
  /** Roughly that of the surface. */
  area: number;
}

function checkSpread(positions: Float64Array): void {
  const all = Int32Array.from({ length: positions.length / 3 }, (_, i) => i);
  const [, middle, largest] = fitPlane(positions, all).variances;
  if (middle < 1e-7 * largest) {
    throw new InputError('The points lie on one line, so they describe no surface.');
  }
  if (all.length <= DEGREE) {
    throw new InputError('The points fall in too few cells to describe a surface. Use more cells.');
  }
}

/** The cloud thinned to suit the grid, with an outward normal and a weight for each sample. */
export function orientedSamples(cloud: Cloud, grid: Grid, onProgress: OnProgress): OrientedSamples {
  const { positions, normals: given, counts } = thinCloud(cloud, grid, (s) => onProgress(0.2 * s));
  checkSpread(positions);
  const tree = new PointTree(positions);
  const graph = neighbourGraph(tree, (share) => onProgress(0.2 + 0.3 * share));
  const normals = given ?? estimateNormals(tree, (share) => onProgress(0.5 + 0.4 * share));
  const isOriented = given && disagreement(positions, given, graph) < MOST_DISAGREEMENT;
  if (!isOriented) orientNormals(positions, normals, graph);

  // A box that holds fewer points than usual is at the fringe of the noise.
  const [usualCount] = quantiles(counts, 0.75);
  const [usualSpacing] = quantiles(graph.spacings, 0.5);
  const spacings = graph.spacings.map((spacing) => Math.min(spacing, ISOLATED * usualSpacing));
  return {
    tree,
    normals,
    origin: isOriented ? 'given' : given ? 'reoriented' : 'estimated',
    weights: counts.map((count) => Math.min(1, count / usualCount)),
    spacings,
    area: counts.length * usualSpacing ** 2,
  };
}
