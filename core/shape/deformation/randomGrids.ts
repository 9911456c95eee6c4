import type { OnProgress } from '../../common/progress';
import { randomWarp } from '../../spline/randomWarp';
import type { Superimposition } from '../Superimposition';
import { comparedShapes } from './comparedShapes';
import { changeBetween, type Displacement, type Grid } from './deformationGrid';
import { warpGrid, type WarpSettings } from './warpSurfaces';

/** Deformations of one shape that differ only by chance. */
export interface RandomGrids {
  fromLabel: string;
  grid: Grid;
  bendingEnergy: number;
  approximate: boolean;
  draws: { seed: number; displacement: Displacement }[];
}

export interface RandomGridsOptions {
  /** `null` for that of the chosen deformation. */
  bendingEnergy: number | null;
  firstSeed: number;
  count: number;
  onProgress?: OnProgress;
}

/** Random warps of the starting shape, all of one bending energy. */
export function randomGrids(
  superimposition: Superimposition,
  settings: WarpSettings,
  options: RandomGridsOptions,
): RandomGrids {
  const { from, to } = comparedShapes(superimposition, settings);
  const { grid, spline, displace } = warpGrid(
    superimposition,
    from.shape,
    settings,
    options.onProgress,
  );
  const warps = spline.principalWarps();
  const bendingEnergy =
    options.bendingEnergy ?? spline.fit(changeBetween(from.shape, to.shape)).bendingEnergy ?? 0;
  const draws = Array.from({ length: options.count }, (_, i) => {
    const seed = options.firstSeed + i;
    const warped = randomWarp(from.shape, bendingEnergy, { seed, warps });
    return { seed, displacement: displace(changeBetween(from.shape, warped)) };
  });
  return { fromLabel: from.label, grid, bendingEnergy, approximate: spline.subset !== null, draws };
}
