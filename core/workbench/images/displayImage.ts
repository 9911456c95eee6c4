import { LIMITS } from '../../formats/limits';
import { readInput } from '../importing/readInput';
import { imageTask } from './imageTasks';
import { bytesOf } from './loadSharp';
import { openImage } from './openImage';
import { type DecodeOptions, viewablePixels } from './viewablePixels';

export interface DisplayImage {
  bytes: Uint8Array;
  mediaType: string;
}

/** Above this, PNG takes seconds to encode, and a fine JPEG looks the same. */
const MOST_LOSSLESS_PIXELS = 4_000_000;

/**
 * The image in a form that a browser shows in its stored orientation, which is the frame of the
 * landmarks. A file goes as it is only when no EXIF orientation would make the browser turn it.
 */
export const displayImage = imageTask(
  'displayImage',
  (path: string, options: DecodeOptions = {}): Promise<DisplayImage> =>
    openImage(path, async (image) => {
      const { type, width, height, orientation, isDeep } = image;
      const shrink = Math.min(1, (options.maxSide ?? Infinity) / Math.max(width, height));
      if (type !== 'tiff' && type !== 'bmp' && orientation === 1 && !isDeep && shrink === 1) {
        return { bytes: await readInput(path, LIMITS.imageBytes), mediaType: `image/${type}` };
      }
      const pixels = await viewablePixels(image, options);
      if (type !== 'jpeg' && shrink === 1 && width * height <= MOST_LOSSLESS_PIXELS) {
        return {
          bytes: await bytesOf(pixels.png({ compressionLevel: 2 })),
          mediaType: 'image/png',
        };
      }
      const jpeg = pixels
        .flatten({ background: 'white' })
        .jpeg({ quality: 92, chromaSubsampling: '4:4:4', optimiseCoding: false });
      return { bytes: await bytesOf(jpeg), mediaType: 'image/jpeg' };
    }),
);
