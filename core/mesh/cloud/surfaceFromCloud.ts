import { boundingBox, boxCentre, boxSides } from '../../common/boundingBox';
import { InputError } from '../../common/InputError';
import type { Mesh } from '../../common/Mesh';
import type { OnProgress } from '../../common/progress';
import { spreadSample } from '../../common/quantile';
import { SURFACE_CELLS } from '../../common/splineChoices';
import { selectRows, toRows } from '../../linalg/matrix';
import { fitFiniteElementSpline } from '../../spline/finiteElement/fitFiniteElementSpline';
import type { Grid } from '../../spline/finiteElement/Grid';
import { isoSurface } from '../isoSurface';
import { asPoints } from '../warpMesh';
import { type CloudGaps, cloudGaps } from './cloudGaps';
import { orientedSamples } from './orientedSamples';
import { sweepLayers } from './sweepLayers';
import { tangentBoundary } from './tangentBoundary';
import { trimSurface } from './trimSurface';
import { usablePoints } from './usablePoints';

/** The room left on each side of the cloud, as a share of its length. */
const MARGIN = 0.1;
/** The radius of the largest hole that is filled, as a share of the cloud's length. */
const HOLE_RADIUS = 0.12;
/** With α = this × h³ / area, ripples about four cells long lose half their height. */
const USUAL_SMOOTHING = 0.06;
const MOST_DRAWN = 3000;
const TOLERANCE = 2e-4;

export interface SurfaceOptions {
  /** Cells along the longest side of the grid, which leaves a margin round the cloud. */
  cells?: number;
  /** For a grid whose longest side is 1, or `auto` to cross-validate. By default it suits the cells. */
  alpha?: number | 'auto';
  /** Multiplies the default α. */
  smoothing?: number;
  onProgress?: OnProgress;
}

export interface FittedSurface {
  /** In the cloud's own coordinates. */
  mesh: Mesh;
  /** How many points were used. */
  points: number;
  /** A few thousand of them, to draw. */
  sample: number[][];
  cells: number[];
  /** The side of a cell, in the cloud's units. */
  cellSize: number;
  alpha: number;
  iterations: number;
  converged: boolean;
  normals: 'given' | 'reoriented' | 'estimated';
  distances: CloudGaps;
  warnings: string[];
}

function gridAround(positions: Float64Array, count: number): Grid {
  const { fewest, most } = SURFACE_CELLS;
  if (!Number.isInteger(count) || count < fewest || count > most) {
    throw new InputError(`The grid needs ${fewest} to ${most} cells a side, not ${count}.`);
  }
  const box = boundingBox(positions);
  const length = Math.max(...boxSides(box));
  const spare = Math.max(5, (count * 2 * MARGIN) / (1 + 2 * MARGIN));
  const spacing = length / (count - spare);
  const cells = boxSides(box).map((side) => Math.ceil(side / spacing + spare - 1e-9));
  const origin = boxCentre(box).map((middle, axis) => middle - (cells[axis] * spacing) / 2);
  return { origin, spacing, cells };
}

/** A smooth surface through a point cloud, with small holes filled, by the finite-element spline. */
export function surfaceFromCloud(source: Mesh, options: SurfaceOptions = {}): FittedSurface {
  const { cells = SURFACE_CELLS.usual, smoothing = 1, onProgress } = options;
  const stage =
    (from: number, to: number): OnProgress =>
    (share) =>
      onProgress?.(from + (to - from) * share);
  const { warnings, ...cloud } = usablePoints(source);
  const grid = gridAround(cloud.positions, cells);
  const { tree, normals, origin, weights, spacings, area } = orientedSamples(
    cloud,
    grid,
    stage(0, 0.2),
  );

  // α has the dimension of a length.
  const side = cells * grid.spacing;
  const usualAlpha = (USUAL_SMOOTHING * grid.spacing ** 3) / area;
  const { alpha = (smoothing * usualAlpha) / side } = options;
  const spline = fitFiniteElementSpline(sweepLayers(tree, { grid, normals, weights }), {
    alpha: alpha === 'auto' ? alpha : alpha * side,
    firstAlpha: 10 * usualAlpha,
    lowestAlpha: usualAlpha / 10,
    boundary: tangentBoundary(tree.positions, normals),
    tolerance: TOLERANCE,
    onProgress: stage(0.2, 0.92),
  });

  const mesh = trimSurface(isoSurface(spline, 0), {
    grid,
    samples: tree,
    reaches: spacings.map((spacing) => Math.max(grid.spacing, spacing)),
    holeRadius: HOLE_RADIUS * Math.max(...boxSides(boundingBox(cloud.positions))),
  });
  if (mesh.triangles.length === 0) {
    throw new InputError('No surface was found near the points. Smooth less, or use more cells.');
  }
  const distances = cloudGaps(cloud.positions, mesh, grid.spacing, stage(0.95, 1));
  warnings.push(...spline.warnings);
  if (distances.withinCell < 0.8) {
    warnings.push(
      'Over a fifth of the points lie more than a cell from the surface. The cloud may be noisy, ' +
        'or have parts thinner than a cell, which need more cells or less smoothing.',
    );
  }
  return {
    mesh,
    points: cloud.positions.length / 3,
    sample: toRows(
      selectRows(asPoints(cloud.positions), spreadSample(cloud.positions.length / 3, MOST_DRAWN)),
    ),
    cells: grid.cells,
    cellSize: grid.spacing,
    alpha: typeof alpha === 'number' ? alpha : spline.alpha / side,
    iterations: spline.iterations,
    converged: spline.converged,
    normals: origin,
    distances,
    warnings,
  };
}
