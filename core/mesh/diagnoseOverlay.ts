import { boundingBox, boxDiagonal } from '../common/boundingBox';
import type { Mesh } from '../common/Mesh';
import type { MeshIndex } from '../common/MeshIndex';
import { quantiles, spreadSample } from '../common/quantile';
import { place } from '../study/edits/moveOntoMesh';
import { isPlaced } from '../study/landmarks';
import type { Point, Specimen } from '../study/schema';
import { placementsToTry, type Remedy } from './placementsToTry';

/** Gaps as shares of the mesh's diagonal: the usual one of a sound specimen, and a stray's. */
const ON_SURFACE = 0.005;
const STRAY = 0.02;
const MOST_TRIED = 60;
/** Fewer points could come to lie on a surface by chance. */
const FEWEST_FOR_REMEDY = 3;

export interface Overlay {
  /** Whether the points, as a whole, lie on the mesh. True when there are none. */
  fits: boolean;
  /** The median distance to the surface, in the mesh's units. */
  gap: number;
  /** Landmarks, from 0, that stand clear of a mesh that the others lie on. */
  strays: number[];
  /** What would bring them onto it, if anything known does, with the gap that it would leave. */
  remedy: (Remedy & { gap: number }) | null;
}

/** Whether a specimen's landmarks and curves lie on its mesh and, if not, why not. */
export function diagnoseOverlay(
  specimen: Pick<Specimen, 'landmarks' | 'curves' | 'scale'>,
  mesh: Mesh,
  index: MeshIndex,
): Overlay {
  const all = [...specimen.landmarks, ...specimen.curves.flat()].filter(isPlaced);
  if (all.length === 0) return { fits: true, gap: 0, strays: [], remedy: null };
  const points = Array.from(spreadSample(all.length, MOST_TRIED), (i) => all[i]);
  const limit = ON_SURFACE * index.mesh.unit;
  const isWithin = (point: Point, gap: number): boolean =>
    index.nearest(point, gap).distance <= gap;
  const medianGap = (moved: Point[]): number =>
    quantiles(
      moved.map((point) => index.nearest(point).distance),
      0.5,
    )[0];
  // A small shift leaves many points on a surface, so most must be near it and not only half.
  const liesOnMesh = (moved: Point[]): boolean =>
    moved.filter((point) => isWithin(point, limit)).length >= (2 * moved.length) / 3;

  const gap = medianGap(points);
  const fits = liesOnMesh(points);
  const candidates =
    fits || points.length < FEWEST_FOR_REMEDY ? [] : placementsToTry(mesh, specimen.scale);
  const remedies = candidates.flatMap((remedy) => {
    const moved = points.map((point) => place(point, remedy.placement));
    // A change of unit can shrink all the points onto one spot of the surface.
    const isSpread = boxDiagonal(boundingBox(moved.flat())) > 0.15 * index.mesh.unit;
    return isSpread && liesOnMesh(moved) ? [{ ...remedy, gap: medianGap(moved) }] : [];
  });
  const strays = specimen.landmarks.flatMap((landmark, i) =>
    fits && isPlaced(landmark) && !isWithin(landmark, STRAY * index.mesh.unit) ? [i] : [],
  );
  return { fits, gap, strays, remedy: remedies.sort((a, b) => a.gap - b.gap)[0] ?? null };
}
