import type { Sharp } from 'sharp';

import { loadSharp, outputOf } from './loadSharp';
import type { OpenImage } from './openImage';

export interface DecodeOptions {
  /** Larger images are scaled down until their longer side is this many pixels. */
  maxSide?: number;
  /** As CSS means them. They act on deep images only, before the reduction to 8 bits. */
  brightness?: number;
  contrast?: number;
}

type Range = [low: number, high: number];

/** The share of the samples at either end that the stretch leaves black or white. */
const CLIPPED = 0.002;
/** The percentiles are those of a lattice with this many pixels along the longer side. */
const LATTICE_SIDE = 400;
/** The samples of a larger image take too much memory, and are scaled down as they are read. */
const MOST_UNSCALED_PIXELS = 30_000_000;
const FULL_16_BITS = 65_535;
/** 16-bit data that span this much are an ordinary photograph. 14 bits span a quarter. */
const PHOTOGRAPH_SPAN = FULL_16_BITS / 3;

function percentiles(sorted: Float32Array): Range {
  const clipped = Math.floor(CLIPPED * sorted.length);
  return [sorted[clipped], sorted[sorted.length - 1 - clipped]];
}

/**
 * The values to show as black and white. A scale bar, a label or a border may cover more than any
 * percentile allows for, but has one value, far from the rest, and so is left out.
 */
export function displayRange(samples: Float32Array): Range {
  const sorted = samples.filter(Number.isFinite).sort();
  const [least, most] = [sorted[0] ?? 0, sorted.at(-1) ?? 0];
  const [from, to] = [sorted.lastIndexOf(least) + 1, sorted.indexOf(most)];
  const [low, high] = percentiles(sorted.subarray(from, to));
  if (!(high > low)) return [least, most];
  const span = high - low;
  const range = percentiles(
    sorted.subarray(low - least > span ? from : 0, most - high > span ? to : undefined),
  );
  return range[1] > range[0] ? range : [least, most];
}

function fitted(
  pixels: Sharp,
  image: { width: number; height: number },
  side = Infinity,
  kernel?: 'nearest' | 'linear',
): Sharp {
  const isLarger = Math.max(image.width, image.height) > side;
  return isLarger ? pixels.resize(side, side, { fit: 'inside', kernel }) : pixels;
}

interface Samples {
  values: Float32Array | Uint16Array;
  width: number;
  height: number;
  channels: 1 | 3;
}

/** The stored values of a deep image, without alpha. Signed 16-bit ones are moved up to start at 0. */
async function samplesOf(
  image: OpenImage,
  side: number | undefined,
  kernel: 'nearest' | 'linear',
): Promise<Samples> {
  const { space, depth } = image;
  let pixels = (await image.pixels({ ignoreIcc: true })).pipelineColourspace(space);
  // sharp takes all 16-bit grey to be unsigned, and would cut off what is negative.
  if (space === 'grey16' && depth === 'short') pixels = pixels.linear(1, 2 ** 15);
  const isWhole = space === 'grey16' || space === 'rgb16';
  // Scaling multiplies by alpha, which in a microscope's file may be just another channel.
  const { data, width, height, channels } = await outputOf(
    fitted(pixels, image, image.hasAlpha ? undefined : side, kernel)
      .removeAlpha()
      .toColourspace(space)
      .raw({ depth: isWhole ? 'ushort' : 'float' }),
  );
  const Values = isWhole ? Uint16Array : Float32Array;
  const { buffer, byteOffset, length } = data;
  const values = new Values(buffer as ArrayBuffer, byteOffset, length / Values.BYTES_PER_ELEMENT);
  return { values, width, height, channels: channels as 1 | 3 };
}

async function rangeOf(image: OpenImage): Promise<Range> {
  const { values, channels } = await samplesOf(image, LATTICE_SIDE, 'nearest');
  const pixels = values.length / channels;
  const count = Math.min(pixels, LATTICE_SIDE ** 2);
  return displayRange(
    Float32Array.from({ length: count * channels }, (_, i) => {
      const pixel = Math.floor((Math.floor(i / channels) * pixels) / count);
      return values[pixel * channels + (i % channels)];
    }),
  );
}

async function deepPixels(image: OpenImage, options: DecodeOptions): Promise<Sharp> {
  const { maxSide, brightness = 1, contrast = 1 } = options;
  const [gain, offset] = [brightness * contrast, (1 - contrast) / 2];
  const [low, high] = await rangeOf(image);
  if (image.depth === 'ushort' && (high - low >= PHOTOGRAPH_SPAN || high === low)) {
    const pixels = fitted(await image.pixels(), image, maxSide);
    return gain === 1 && offset === 0 ? pixels : pixels.linear(gain, offset * FULL_16_BITS);
  }
  // Scaling errs in proportion to the values, which shows in a narrow range, so it comes last.
  const isHuge = image.width * image.height > MOST_UNSCALED_PIXELS;
  const { values, ...raw } = await samplesOf(image, isHuge ? maxSide : undefined, 'linear');
  const slope = (255 * gain) / (high - low || 1);
  const bytes = new Uint8ClampedArray(values.length);
  for (let i = 0; i < values.length; i++) bytes[i] = (values[i] - low) * slope + 255 * offset;
  const pixels = (await loadSharp())(bytes, { raw, limitInputPixels: false });
  return fitted(pixels, raw, maxSide);
}

/** A pipeline that yields 8-bit sRGB in the stored orientation. */
export async function viewablePixels(image: OpenImage, options: DecodeOptions): Promise<Sharp> {
  if (image.isDeep) return (await deepPixels(image, options)).toColourspace('srgb');
  const pixels = await image.pixels();
  // 8-bit Lab is packed, and can be neither scaled nor flattened as it is.
  if (image.space.startsWith('lab')) pixels.pipelineColourspace('srgb');
  return fitted(pixels, image, options.maxSide).toColourspace('srgb');
}
