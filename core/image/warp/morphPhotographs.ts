import type { Raster } from '../../common/Raster';
import { addScaled, fromRows, toRows } from '../../linalg/matrix';
import { centroidSize } from '../../shape/configuration';
import {
  changeBetween,
  type Displacement,
  type Grid,
  gridMaker,
} from '../../shape/deformation/deformationGrid';
import { fitSummary, type FitSummary } from '../../shape/deformation/fittedChange';
import { smoothedIfCoincident, splineOptionsFor } from '../../shape/deformation/splineOptions';
import { partOf } from '../../shape/deformation/uniformPart';
import type { DeformSettings } from '../../study/settings/deform';
import { type MorphOptions, morphPicture } from './morphPicture';
import { type Album, extentOfScene, photographScene } from './photographScene';
import { destination } from './unwarpPhotographs';
import type { Extent } from './warpImage';

/** A photograph, or a mean of them, part of the way to another shape. All is in its pixels. */
export interface Morph {
  fromLabel: string;
  toLabel: string;
  /** At full resolution, whatever the size of the raster. */
  width: number;
  height: number;
  extent: Extent;
  raster: Raster;
  /** How many photographs it was made from. */
  count: number;
  grid: Grid;
  displacement: Displacement;
  /** The picture shows the displacement times both of these. */
  position: number;
  exaggeration: number;
  estimated: number[];
  /** Of the uncropped picture: top left, top right, bottom left, bottom right; never exaggerated. */
  cornerMoves: number[];
  fit: FitSummary;
  warnings: string[];
}

/**
 * Warps the photograph of the first shape towards the second and, with `crossFade`, blends in the
 * second's. The photograph of a mean shape is the average of its specimens', unwarped.
 */
export async function morphPhotographs(
  album: Album,
  asked: DeformSettings,
  options: MorphOptions = {},
): Promise<Morph> {
  const { position = 1, maxSide } = options;
  const scene = await photographScene(album, asked);
  const { from, to } = scene;
  const { settings, warnings } = smoothedIfCoincident(album.superimposition, asked, [
    from.shape,
    to.shape,
  ]);
  const extent = extentOfScene(scene, settings.cropPhotograph);
  const [width, height] = [extent.right - extent.left, extent.top - extent.bottom];
  const reduction = Math.min(1, (maxSide ?? Infinity) / Math.max(width, height));
  const canvas = {
    width: Math.ceil(width * reduction),
    height: Math.ceil(height * reduction),
    extent,
  };

  const splineOptions = splineOptionsFor(from.shape, settings, centroidSize(from.shape));
  const { grid, spline } = gridMaker(album.superimposition, from.shape, {
    ...splineOptions,
    cells: settings.cells,
  });
  const change = partOf(from.shape, changeBetween(from.shape, to.shape), settings.part);
  const forwards = spline.fit(change);
  const amount = position * settings.exaggeration;
  const onto = destination(album, addScaled(from.shape, change, amount), canvas, settings);

  const picture = await morphPicture(album, scene, onto, settings, options);
  const corners = fromRows([scene.height, 0].flatMap((y) => [0, scene.width].map((x) => [x, y])));
  return {
    fromLabel: from.label,
    toLabel: to.label,
    width,
    height,
    extent,
    raster: picture.raster,
    count: picture.count,
    grid,
    displacement: { nodes: forwards.map(grid.lattice.nodes), shape: change },
    position,
    exaggeration: settings.exaggeration,
    estimated: [...new Set([...from.estimated, ...to.estimated])],
    cornerMoves: toRows(forwards.map(corners)).map((move) => Math.hypot(...move)),
    fit: fitSummary(forwards, settings.kernel, from.shape, change),
    warnings: [...new Set([...warnings, ...forwards.warnings, ...picture.warnings])],
  };
}
