import type { Sharp } from 'sharp';

import type { Raster } from '../../common/Raster';
import { imageTask } from './imageTasks';
import { bytesOf, loadSharp } from './loadSharp';

export type ImageFormat = 'png' | 'jpeg' | 'tiff' | 'webp';

const QUALITY = 95;

async function pipelineOf({ width, height, data }: Raster): Promise<Sharp> {
  const sharp = await loadSharp();
  return sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
}

/** The bytes of an image file. JPEG has no transparency, so there it becomes white. */
export const encodeImage = imageTask('encodeImage', async (raster: Raster, format: ImageFormat) => {
  const image = await pipelineOf(raster);
  const encoders = {
    png: () => image.png(),
    jpeg: () => image.flatten({ background: 'white' }).jpeg({ quality: QUALITY }),
    tiff: () => image.tiff({ compression: 'lzw' }),
    webp: () => image.webp({ quality: QUALITY }),
  };
  return bytesOf(encoders[format]());
});

const dataUrl = (type: string, bytes: Uint8Array): string =>
  `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`;

/** A picture as a JPEG and its opacity as a grey PNG: far quicker and smaller than one PNG of both. */
export const embedWithCover = imageTask('embedWithCover', async (raster: Raster) => {
  const [colour, opacity] = await Promise.all([pipelineOf(raster), pipelineOf(raster)]);
  const [picture, cover] = await Promise.all([
    bytesOf(colour.removeAlpha().jpeg({ quality: 92 })),
    bytesOf(opacity.extractChannel('alpha').png({ compressionLevel: 3 })),
  ]);
  return { picture: dataUrl('jpeg', picture), cover: dataUrl('png', cover) };
});

/** A PNG that the page drew, on white and marked with its resolution. */
export const encodeFigure = imageTask(
  'encodeFigure',
  async (png: Uint8Array, format: 'png' | 'tiff', dpi: number) => {
    const picture = (await loadSharp())(png).flatten({ background: 'white' }).withDensity(dpi);
    const perMillimetre = dpi / 25.4;
    return bytesOf(
      format === 'png'
        ? picture.png()
        : picture.tiff({ compression: 'lzw', xres: perMillimetre, yres: perMillimetre }),
    );
  },
);
