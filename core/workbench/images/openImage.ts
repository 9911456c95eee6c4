import { basename } from 'node:path';

import type { Metadata, Sharp, SharpOptions } from 'sharp';

import { InputError } from '../../common/InputError';
import { LIMITS } from '../../formats/limits';
import { readInput } from '../importing/readInput';
import { calibrationIn } from './calibration';
import type { ImageHeader } from './imageSize';
import { type ImageType, imageTypeOf } from './imageType';
import { loadSharp } from './loadSharp';
import { readTiffPages } from './readTiffPages';

const BITS_PER_SAMPLE = 258;

export interface OpenImage extends ImageHeader, Pick<Metadata, 'space' | 'depth' | 'hasAlpha'> {
  type: ImageType;
  /** A pipeline over the stored pixels. */
  pixels(options?: SharpOptions): Promise<Sharp>;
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
  const plain = { space: 'srgb', depth: 'uchar', hasAlpha: true, isDeep: false, pages: 1 } as const;
  return { ...plain, type: 'bmp', width, height, orientation: 1, pixels };
}

async function openWithSharp(path: string, type: ImageType): Promise<OpenImage> {
  const sharp = await loadSharp();
  const tiff =
    type !== 'tiff'
      ? undefined
      : await readTiffPages(path, async (pages) => ({
          ...pages,
          bits: await pages.tags.number(BITS_PER_SAMPLE),
          calibration: await calibrationIn(pages),
        }));
  const pixels = async (options?: SharpOptions): Promise<Sharp> =>
    sharp(path, { limitInputPixels: false, failOn: 'error', ...tiff?.choice, ...options });
  const header = await (await pixels()).metadata().catch((error: unknown) => {
    if (!tiff?.bits || tiff.bits <= 8 || tiff.bits === 16 || tiff.bits === 32) throw error;
    throw new InputError(
      `${basename(path)} has ${tiff.bits} bits to a sample, which cannot be read. Save it with 16 or 32, as ImageJ does.`,
    );
  });
  const { width, height, orientation = 1, space, depth, hasAlpha } = header;
  const isDeep = depth !== 'uchar' && !/^(?:lab|cmyk)/.test(space);
  const { count: pages = 1, calibration } = tiff ?? {};
  return {
    type,
    width,
    height,
    orientation,
    space,
    depth,
    hasAlpha,
    isDeep,
    pages,
    calibration,
    pixels,
  };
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
