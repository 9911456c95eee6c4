import type { Calibration } from './calibration';
import { imageTask } from './imageTasks';
import { openImage } from './openImage';

export interface ImageSize {
  width: number;
  height: number;
  /** The EXIF orientation, 1 to 8. It may turn the view, never the size or the coordinates. */
  orientation: number;
}

export interface ImageHeader extends ImageSize {
  /** Whether it has more than 8 bits to a sample, or signed ones, and so may be stretched. */
  isDeep: boolean;
  /** How many pages it has besides thumbnails. Only the first is used. */
  pages: number;
  calibration?: Calibration;
}

/** The stored size in pixels, and what else the header alone tells. */
export const imageSize = imageTask('imageSize', (path: string): Promise<ImageHeader> =>
  openImage(path, ({ width, height, orientation, isDeep, pages, calibration }) => {
    return { width, height, orientation, isDeep, pages, calibration };
  }),
);
