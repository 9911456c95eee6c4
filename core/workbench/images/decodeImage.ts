import type { Raster } from '../../common/Raster';
import { imageTask } from './imageTasks';
import { outputOf } from './loadSharp';
import { openImage } from './openImage';
import { type DecodeOptions, viewablePixels } from './viewablePixels';

/** The pixels of a JPEG, PNG, TIFF, BMP or WebP file. */
export const decodeImage = imageTask(
  'decodeImage',
  (path: string, options: DecodeOptions = {}): Promise<Raster> =>
    openImage(path, async (image) => {
      const pixels = (await viewablePixels(image, options)).ensureAlpha().raw();
      const { width, height, data } = await outputOf(pixels);
      return { width, height, data };
    }),
);
