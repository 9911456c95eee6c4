import { imageTask } from './imageTasks';
import { openImage } from './openImage';

export interface ImageSize {
  width: number;
  height: number;
  /** The EXIF orientation, 1 to 8. It may turn the view, never the size or the coordinates. */
  orientation: number;
}

/** The stored size in pixels, from the header alone. */
export const imageSize = imageTask('imageSize', (path: string): Promise<ImageSize> =>
  openImage(path, ({ width, height, orientation }) => ({ width, height, orientation })),
);
