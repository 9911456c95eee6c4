import type { OnProgress } from '../../common/progress';
import { addScaled, dot, type Matrix, rowOf, rowRange } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { sitesOf } from '../../spline/mergeCoincident';
import type { Superimposition } from '../Superimposition';
import { comparedShapes } from './comparedShapes';
import { type Crowding, crowding } from './crowding';
import { changeBetween, type Displacement } from './deformationGrid';
import { type ExactCounterpart, exactCounterparts } from './exactCounterparts';
import { fitSummary, type FitSummary } from './fittedChange';
import { uniformPart } from './uniformPart';
import { warpGrid, type WarpSettings, type WarpSurfaces, warpSurfaces } from './warpSurfaces';

/** Below this, two shapes differ by an affine map, and shares of the energy are only noise. */
const NO_ENERGY = 1e-20;

/** One principal warp's part in a deformation. */
export interface PartialWarp {
  /** A score per axis. */
  scores: number[];
  energy: number;
  /** Of the whole bending energy. */
  share: number;
  displacement: Displacement;
}

/** The principal warps of the starting shape, and a deformation taken apart along them. */
export interface WarpAnalysis extends WarpSurfaces {
  fromLabel: string;
  toLabel: string;
  estimated: number[];
  crowding: Crowding | null;
  /** With a subset, the warps and their energies are approximate. */
  fit: FitSummary;
  /** Where they were asked for, and the others are approximate. */
  exact: ExactCounterpart[] | null;
  /** How many warps the shape or its subset has, of which `surfaces` and `partials` hold the broadest. */
  warpCount: number;
  bendingEnergy: number;
  uniform: Displacement;
  partials: PartialWarp[];
  /** The finer warps together, and all that a subset misses. With the others, it rebuilds the target. */
  rest: { share: number; displacement: Displacement } | null;
}

export interface WarpAnalysisOptions {
  /** How many of the broadest warps to compute. */
  count: number;
  /** Also compute the exact warps, if the others are approximate. */
  withExact?: boolean;
  onProgress?: OnProgress;
}

/** Takes the chosen deformation apart along the broadest principal warps. */
export function warpAnalysis(
  superimposition: Superimposition,
  settings: WarpSettings,
  { count, withExact = false, onProgress }: WarpAnalysisOptions,
): WarpAnalysis {
  const { from, to, estimated } = comparedShapes(superimposition, settings);
  const { grid, spline, displace } = warpGrid(superimposition, from.shape, settings, onProgress);
  const warps = spline.principalWarps(count);
  const change = changeBetween(from.shape, to.shape);
  const fitted = spline.fit(change);
  const bendingEnergy = fitted.bendingEnergy ?? 0;
  const shareOf = (energy: number): number =>
    bendingEnergy > NO_ENERGY ? energy / bendingEnergy : 0;

  const scores = multiply(warps.vectors, change);
  const along = (start: number, end: number): Matrix =>
    multiply(rowRange(warps.vectors, start, end), rowRange(scores, start, end), {
      transposeA: true,
    });
  const partials = Array.from(warps.eigenvalues, (eigenvalue, j): PartialWarp => {
    const energy = eigenvalue * dot(rowOf(scores, j), rowOf(scores, j));
    return {
      scores: [...rowOf(scores, j)],
      energy,
      share: shareOf(energy),
      displacement: displace(along(j, j + 1)),
    };
  });

  const uniform = uniformPart(from.shape, change);
  const siteCount = sitesOf(from.shape).length;
  const warpCount = (spline.subset?.length ?? siteCount) - from.shape.columns - 1;
  const finer = addScaled(addScaled(change, uniform, -1), along(0, partials.length), -1);
  const finerEnergy = partials.reduce((left, { energy }) => left - energy, bendingEnergy);
  return {
    ...warpSurfaces(grid, warps),
    fromLabel: from.label,
    toLabel: to.label,
    estimated,
    crowding: crowding(grid, change),
    fit: fitSummary(fitted, { name: 'thin-plate' }, from.shape, change),
    exact: withExact && spline.subset ? exactCounterparts(grid, warps, { onProgress }) : null,
    warpCount,
    bendingEnergy,
    uniform: displace(uniform),
    partials,
    rest:
      partials.length < siteCount - from.shape.columns - 1
        ? { share: shareOf(Math.max(0, finerEnergy)), displacement: displace(finer) }
        : null,
  };
}
