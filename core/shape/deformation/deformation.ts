import type { OnProgress } from '../../common/progress';
import { type Matrix, rowOf } from '../../linalg/matrix';
import { distanceBetween } from '../../study/polyline';
import type { DeformSettings } from '../../study/settings/deform';
import type { Superimposition } from '../Superimposition';
import { type Crowding, crowding } from './crowding';
import type { Displacement, Grid } from './deformationGrid';
import { fitSummary, type FitSummary, fittedChange } from './fittedChange';
import { latticeAround } from './lattice';

/**
 * The local ratio of area (in 3D, of volume) under x ↦ x + factor · u(x), from the Jacobians of
 * the displacement u. Zero or less is a fold.
 */
export function expansionOf(jacobians: Matrix, factor: number): Float64Array {
  return Float64Array.from({ length: jacobians.rows }, (_, row) => {
    const [a, b, c, d, e, f, g, h, i] = rowOf(jacobians, row).map((value) => factor * value);
    if (jacobians.columns === 4) return (1 + a) * (1 + d) - b * c;
    return (
      (1 + a) * ((1 + e) * (1 + i) - f * h) - b * (d * (1 + i) - f * g) + c * (d * h - (1 + e) * g)
    );
  });
}

/** One shape seen as a deformation of another. */
export interface Deformation {
  fromLabel: string;
  toLabel: string;
  grid: Grid;
  /** Of the chosen part, at its true size. */
  displacement: Displacement;
  /** The points that are estimates in either shape. */
  estimated: number[];
  exaggeration: number;
  /** At each node, of the grid as drawn: exaggeration included. */
  expansion: Float64Array;
  folded: boolean;
  /** Of the chosen part, smoothed as asked but never exaggerated. Thin-plate splines only. */
  bendingEnergy: number | null;
  /** Between the two whole shapes, in the tangent space, as in every other view. */
  procrustesDistance: number;
  fit: FitSummary;
  /** Only an unsmoothed spline suffers from it. */
  crowding: Crowding | null;
  warnings: string[];
}

type Fitted = Omit<Deformation, 'exaggeration' | 'expansion' | 'folded'> & { jacobians: Matrix };

/** Kept so that the exaggeration can change without another fit. */
const latest = new WeakMap<Superimposition, { key: string; fitted: Fitted }>();

function fit(
  superimposition: Superimposition,
  settings: DeformSettings,
  onProgress?: OnProgress,
): Fitted {
  const { cells, plane, part, kernel } = settings;
  const { from, to, estimated, change, fitted } = fittedChange(superimposition, settings, {
    onProgress,
  });
  const { points, links } = superimposition;
  const grid = {
    lattice: latticeAround(from.shape, { cells, plane }),
    shape: from.shape,
    points,
    links,
  };
  return {
    fromLabel: from.label,
    toLabel: to.label,
    grid,
    displacement: { nodes: fitted.map(grid.lattice.nodes), shape: change },
    estimated,
    jacobians: fitted.jacobians(grid.lattice.nodes),
    // An affine map has none; the solver would give rounding error instead.
    bendingEnergy: part === 'uniform' && fitted.bendingEnergy !== null ? 0 : fitted.bendingEnergy,
    procrustesDistance: distanceBetween(from.shape.data, to.shape.data),
    fit: fitSummary(fitted, kernel, from.shape, change),
    crowding: fitted.lambda === 0 ? crowding(grid, change) : null,
    warnings: fitted.warnings,
  };
}

/** The grid that the settings describe, with its measures. */
export function deformation(
  superimposition: Superimposition,
  settings: DeformSettings,
  { onProgress }: { onProgress?: OnProgress } = {},
): Deformation {
  const { exaggeration } = settings;
  const key = JSON.stringify({ ...settings, exaggeration: null });
  let kept = latest.get(superimposition);
  if (kept?.key !== key) kept = { key, fitted: fit(superimposition, settings, onProgress) };
  latest.set(superimposition, kept);
  const { jacobians, ...fitted } = kept.fitted;
  const expansion = expansionOf(jacobians, exaggeration);
  return { ...fitted, exaggeration, expansion, folded: expansion.some((ratio) => ratio <= 0) };
}
