import type { Raster } from '../../../core/common/Raster';

/** What is known of WebGL. It is tried when the first mesh is drawn. */
export const graphics = $state({ unavailable: false, noticeRead: false });

/** Makes a canvas the size of a picture, and puts the picture on it. */
export function showRaster(canvas: HTMLCanvasElement, { width, height, data }: Raster): void {
  const context = Object.assign(canvas, { width, height }).getContext('2d');
  const image = context?.createImageData(width, height);
  image?.data.set(data);
  if (image) context?.putImageData(image, 0, 0);
}
