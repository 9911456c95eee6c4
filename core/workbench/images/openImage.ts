import { basename } from 'node:path';

import type { Sharp } from 'sharp';

import { InputError } from '../../common/InputError';
import { LIMITS } from '../../formats/limits';
import { readInput } from '../importing/readInput';
import { type ImageType, imageTypeOf } from './imageType';
import { loadSharp } from './loadSharp';

export interface OpenImage {
  type: ImageType;
  /** As stored, whatever the EXIF orientation. */
  width: number;
  height: number;
  /** The EXIF orientation, 1 to 8. */
  orientation: number;
  isSixteenBit: boolean;
  /** A pipeline over the stored pixels. */
  pixels(): Promise<Sharp>;
}

async function openBmp(path: string, start: Buffer): Promise<OpenImage> {
  const [width, height] = [start.readInt32LE(18), Math.abs(start.readInt32LE(22))];
  const pixels = async (): Promise<Sharp> => {
    const [sharp, { decode }] = await Promise.all([loadSharp(), import('bmp-ts')]);
    const options = { toRGBA: true, maxResolutionInMP: LIMITS.imagePixels / 1e6 };
    const { data } = decode(await readInput(path, LIMITS.imageBytes), options);
    // Most BMP files leave the fourth byte at zero without meaning transparency.
    for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255;
    return sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
  };
  return { type: 'bmp', width, height, orientation: 1, isSixteenBit: false, pixels };
}

async function openWithSharp(path: string, type: ImageType): Promise<OpenImage> {
  const sharp = await loadSharp();
  const pixels = async (): Promise<Sharp> =>
    sharp(path, { limitInputPixels: false, failOn: 'error' });
  const { width, height, orientation = 1, depth } = await (await pixels()).metadata();
  return { type, width, height, orientation, isSixteenBit: depth === 'ushort', pixels };
}

/** Checks that a file is an image within the limits, and explains any failure to decode it. */
export async function openImage<T>(
  path: string,
  use: (image: OpenImage) => Promise<T> | T,
): Promise<T> {
  const name = basename(path);
  const { type, start } = await imageTypeOf(path);
  try {
    const image = await (type === 'bmp' ? openBmp(path, start) : openWithSharp(path, type));
    if (image.width * image.height > LIMITS.imagePixels) {
      throw new InputError(
        `${name} has ${image.width} × ${image.height} pixels; the limit is ` +
          `${LIMITS.imagePixels / 1e6} million. Crop it or scale it down.`,
      );
    }
    return await use(image);
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    const reason = error.message.split('\n')[0];
    throw new InputError(`${name} cannot be decoded (${reason}). Save it again from its source.`);
  }
}
