import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import type { Raster } from '../../common/Raster';
import { type Matrix, selectRows, zeros } from '../../linalg/matrix';
import { fitSpline } from '../../spline/prepareSpline';
import type { Spline } from '../../spline/Spline';
import { resample } from './resample';

/** Where an image lies in the plane of its landmarks, whose y runs up. */
export interface Extent {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

/** The place and the size in pixels of an image to be made. */
export interface Canvas {
  width: number;
  height: number;
  extent: Extent;
}

export interface LandmarkedImage {
  raster: Raster;
  landmarks: Matrix;
  /** By default one unit to a pixel, from the bottom-left corner. A reduced copy needs its own. */
  extent?: Extent;
}

export interface WarpImageOptions {
  /** By default, the same as the image's. */
  canvas?: Canvas;
  /** By default, the thin-plate spline, approximated when there are many landmarks. */
  fit?: (source: Matrix, target: Matrix) => Pick<Spline, 'map' | 'subset'>;
  onProgress?: OnProgress;
}

/** Makes a gigabyte of pixels. */
const MOST_PIXELS = 250_000_000;

/** x and y of the first pixel's centre, and the steps to the next column and row. */
function pixelGrid({ width, height, extent }: Canvas): { first: number[]; step: number[] } {
  const step = [(extent.right - extent.left) / width, (extent.bottom - extent.top) / height];
  return { first: [extent.left + step[0] / 2, extent.top + step[1] / 2], step };
}

function toPlane(canvas: Canvas, pixels: Matrix): Matrix {
  const { first, step } = pixelGrid(canvas);
  const points = zeros(pixels.rows, 2);
  for (let i = 0; i < points.data.length; i++)
    points.data[i] = first[i & 1] + pixels.data[i] * step[i & 1];
  return points;
}

function toPixels(canvas: Canvas, points: Matrix): Matrix {
  const { first, step } = pixelGrid(canvas);
  const pixels = zeros(points.rows, 2);
  for (let i = 0; i < pixels.data.length; i++)
    pixels.data[i] = (points.data[i] - first[i & 1]) / step[i & 1];
  return pixels;
}

/**
 * The image deformed so that its landmarks lie on the target's. The spline is fitted from the
 * target to the image, so that every new pixel finds a colour; those off the image are clear.
 */
export function warpImage(
  image: LandmarkedImage,
  target: Matrix,
  options: WarpImageOptions = {},
): Raster {
  const { raster, landmarks } = image;
  if (landmarks.columns !== 2 || target.columns !== 2) {
    throw new InputError('Only 2D landmarks can warp a photograph.');
  }
  const extent = image.extent ?? { left: 0, bottom: 0, right: raster.width, top: raster.height };
  const own = { width: raster.width, height: raster.height, extent };
  const { canvas = own, onProgress } = options;
  if (!(canvas.width * canvas.height <= MOST_PIXELS)) {
    throw new InputError(
      `The warped image would be ${canvas.width} × ${canvas.height} pixels, and the most is ` +
        `${MOST_PIXELS / 1e6} megapixels. Use a smaller photograph.`,
    );
  }
  const spline =
    options.fit?.(target, landmarks) ?? fitSpline(target, landmarks, { method: 'auto' });
  const backwards = {
    width: canvas.width,
    height: canvas.height,
    map: (pixels: Matrix) => toPixels(own, spline.map(toPlane(canvas, pixels))),
    knots: toPixels(canvas, spline.subset ? selectRows(target, spline.subset) : target),
  };
  return resample(raster, backwards, onProgress);
}
