import { InputError } from '../../common/InputError';
import type { Raster } from '../../common/Raster';
import { columnOf, type Matrix, relativeTo, scaled } from '../../linalg/matrix';
import { configurationOf } from '../../shape/chosenShape';
import { centroidSize } from '../../shape/configuration';
import { type Comparison, resolveTarget } from '../../shape/deformation/comparedShapes';
import { laidOver, type Subject, subjectOf } from '../../shape/deformation/subjectOf';
import { fitOnto } from '../../shape/procrustes/fitOnto';
import type { Superimposition } from '../../shape/Superimposition';
import type { Specimen } from '../../study/schema';
import type { Extent } from './warpImage';

/** A study's shapes, and the way to its photographs. */
export interface Album {
  specimens: readonly Specimen[];
  superimposition: Superimposition;
  media: {
    decodeImage: (path: string, options?: { maxSide?: number }) => Promise<Raster>;
    imageSize: (path: string) => Promise<{ width: number; height: number }>;
  };
}

/** Two shapes in one frame of pixels, with the origin at the bottom left. */
export interface Scene {
  width: number;
  height: number;
  from: Subject;
  to: Subject;
}

/** Room round a mean shape, as a share of its longer side: specimens reach past their landmarks. */
const MARGIN = 0.2;
const CROP_MARGIN = 0.4;

/** The error for a shape with no photograph behind it. */
export function noPhotograph({ label, members }: Subject): InputError {
  return new InputError(
    members.length === 1
      ? `Specimen ${members[0].id} has no photograph. Choose one that has.`
      : `None of the specimens behind “${label}” has a photograph. Choose others.`,
  );
}

function extentAround(shape: Matrix, share: number): Extent {
  const [xs, ys] = [0, 1].map((axis) => columnOf(shape, axis).sort());
  const last = shape.rows - 1;
  const margin = share * Math.max(xs[last] - xs[0], ys[last] - ys[0]);
  const [left, bottom] = [xs[0], ys[0]].map((least) => Math.floor(least - margin));
  const [right, top] = [xs[last], ys[last]].map((most) => Math.ceil(most + margin));
  return { left, bottom, right, top };
}

/** The extent to draw: the whole photograph, or if cropped the part around the source shape. */
export function extentOfScene({ width, height, from }: Scene, cropped: boolean): Extent {
  const around = extentAround(from.shape, CROP_MARGIN);
  const [left, bottom] = [Math.max(0, around.left), Math.max(0, around.bottom)];
  const [right, top] = [Math.min(width, around.right), Math.min(height, around.top)];
  // Landmarks that lie off the photograph leave nothing to crop to.
  return cropped && left < right && bottom < top
    ? { left, bottom, right, top }
    : { left: 0, bottom: 0, right: width, top: height };
}

/** A frame round a mean shape, which gives it as many pixels as its usual photograph does. */
function frameAround(
  { superimposition }: Album,
  subject: Subject,
): Pick<Scene, 'width' | 'height'> & { shape: Matrix } {
  const sizes = subject.members
    .filter(({ image }) => image !== null)
    .map(({ key }) => centroidSize(configurationOf(superimposition, key)))
    .sort((a, b) => a - b);
  const shape = scaled(subject.shape, sizes[sizes.length >> 1] / centroidSize(subject.shape));
  const { left, bottom, right, top } = extentAround(shape, MARGIN);
  return { width: right - left, height: top - bottom, shape: relativeTo(shape, [left, bottom]) };
}

/** Sets a comparison in the frame of the first shape's photograph or, for a mean, round it. */
export async function photographScene(album: Album, comparison: Comparison): Promise<Scene> {
  const { specimens, superimposition, media } = album;
  if (superimposition.dimensions !== 2)
    throw new InputError('Only a 2D study has photographs to warp.');
  const from = subjectOf(specimens, superimposition, comparison.from);
  const to = subjectOf(specimens, superimposition, resolveTarget(superimposition, comparison.to));
  if (from.members.every(({ image }) => image === null)) throw noPhotograph(from);
  const [first] = from.members;
  if (from.members.length === 1 && first.image !== null) {
    const { width, height } = await media.imageSize(first.image);
    const placed = (subject: Subject): Subject => ({
      ...subject,
      shape: laidOver(superimposition, first, subject.shape),
    });
    return { width, height, from: placed(from), to: placed(to) };
  }
  const { width, height, shape } = frameAround(album, from);
  return {
    width,
    height,
    from: { ...from, shape },
    to: { ...to, shape: fitOnto(to.shape, shape) },
  };
}
