import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import type { Raster } from '../../common/Raster';
import { counted, listed } from '../../common/words';
import type { Matrix } from '../../linalg/matrix';
import { configurationOf } from '../../shape/chosenShape';
import { centroidSize } from '../../shape/configuration';
import { splineOptionsFor, type SplineSettings } from '../../shape/deformation/splineOptions';
import type { Subject } from '../../shape/deformation/subjectOf';
import { prepareSpline } from '../../spline/prepareSpline';
import { ImageMean } from './ImageMean';
import { type Album, noPhotograph } from './photographScene';
import { type Canvas, type LandmarkedImage, warpImage } from './warpImage';

/** A shape to warp onto, factored once for any number of photographs. */
export interface Destination {
  shape: Matrix;
  canvas: Canvas;
  warp: (image: LandmarkedImage, onProgress?: OnProgress) => Raster;
}

/** The mean of some photographs, and what became of the others. */
export interface Unwarped {
  raster: Raster;
  count: number;
  warnings: string[];
}

/** Factors the spline from a shape, so that photographs can be warped onto it. */
export function destination(
  { superimposition }: Album,
  shape: Matrix,
  canvas: Canvas,
  settings: SplineSettings,
): Destination {
  const labels = superimposition.points.map(({ label }) => label);
  const spline = prepareSpline(shape, {
    ...splineOptionsFor(shape, settings, centroidSize(shape)),
    labels,
  });
  return {
    shape,
    canvas,
    warp: (image, onProgress) =>
      warpImage(image, shape, { canvas, onProgress, fit: (_, target) => spline.fit(target) }),
  };
}

/** A photograph with no more pixels than the canvas can use: more would alias, and take longer. */
async function readFor(
  { media }: Album,
  path: string,
  landmarks: Matrix,
  { shape, canvas }: Destination,
): Promise<LandmarkedImage> {
  const { width, height } = await media.imageSize(path);
  const density = canvas.width / (canvas.extent.right - canvas.extent.left);
  const maxSide = Math.round(
    (Math.max(width, height) * density * centroidSize(shape)) / centroidSize(landmarks),
  );
  const raster = await media.decodeImage(path, { maxSide: Math.max(16, maxSide) });
  return { raster, landmarks, extent: { left: 0, bottom: 0, right: width, top: height } };
}

/** Warps each of a subject's photographs onto one shape and averages them, as tpsSuper does. */
export async function unwarpPhotographs(
  album: Album,
  subject: Subject,
  onto: Destination,
  onProgress?: OnProgress,
): Promise<Unwarped> {
  const { members } = subject;
  const absent: string[] = [];
  let mean: ImageMean | undefined;
  let reason: InputError | undefined;
  for (const [i, { id, key, image }] of members.entries()) {
    const progress = (share: number): void => onProgress?.((i + share) / members.length);
    progress(0);
    const landmarks = configurationOf(album.superimposition, key);
    const photograph =
      image !== null &&
      (await readFor(album, image, landmarks, onto).catch((error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        reason ??= error;
      }));
    if (!photograph) absent.push(id);
    else if (members.length === 1)
      return { raster: onto.warp(photograph, progress), count: 1, warnings: [] };
    else {
      const raster = onto.warp(photograph, progress);
      (mean ??= new ImageMean(raster.width, raster.height)).add(raster);
    }
  }
  if (!mean) throw reason ?? noPhotograph(subject);
  const warning = `The average leaves out ${counted(absent.length, 'specimen')} with no readable photograph: ${listed(absent)}.`;
  return {
    raster: mean.result(),
    count: members.length - absent.length,
    warnings: absent.length > 0 ? [warning] : [],
  };
}
