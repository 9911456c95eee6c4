import { basename } from 'node:path';

import { InputError } from '../../common/InputError';
import { LIMITS } from '../../formats/limits';
import { readStart } from '../importing/readInput';

export type ImageType = 'jpeg' | 'png' | 'tiff' | 'bmp' | 'webp';

/** Matched against the first bytes in hexadecimal. Nothing else reaches a decoder. */
const SIGNATURES: [ImageType, RegExp][] = [
  ['jpeg', /^ffd8ff/],
  ['png', /^89504e470d0a1a0a/],
  ['tiff', /^(?:49492[ab]00|4d4d002[ab])/],
  ['bmp', /^424d.{24}(?:28|34|38|6c|7c)000000/],
  ['webp', /^52494646.{8}57454250/],
];

const HEIC_NAME = /\.(?:heic|heif|hif)$/i;
const HEIC_START = /^.{4}ftyp(?:hei[cxms]|hev[cx]|mif1)/s;
const RAW_NAME = /\.(?:cr[23w]|nef|nrw|arw|sr[2fw]|dng|orf|raf|rw[2l]|pef|x3f|3fr|iiq)$/i;

export const NOT_AN_IMAGE = 'not a JPEG, PNG, TIFF, BMP or WebP image';

/** For a camera's format that cannot be read: what it is, and how to export it. */
export function exportAdvice(path: string, start?: Buffer): string | undefined {
  if (RAW_NAME.test(path)) {
    return 'a camera raw file. Export it as TIFF or JPEG from the camera’s software, Lightroom or darktable';
  }
  if (start ? HEIC_START.test(start.toString('latin1')) : HEIC_NAME.test(path)) {
    return 'a HEIC photograph. Export it as JPEG: File › Export in Preview on a Mac, or Save as in Photos on Windows';
  }
  return undefined;
}

/** The type that the first bytes show, or else what the file is, worded to follow "It is". */
export async function sniffImage(
  path: string,
): Promise<{ type: ImageType; start: Buffer } | { refusal: string }> {
  const start = await readStart(path, 32, LIMITS.imageBytes);
  // Most raw files start as a TIFF does, and would show only their thumbnail.
  const advice = exportAdvice(path, start);
  const type = SIGNATURES.find(([, signature]) => signature.test(start.toString('hex')))?.[0];
  return type && !advice
    ? { type, start }
    : { refusal: advice ?? `${NOT_AN_IMAGE}. Save it as one` };
}

export async function imageTypeOf(path: string): Promise<{ type: ImageType; start: Buffer }> {
  const found = await sniffImage(path);
  if ('refusal' in found) throw new InputError(`${basename(path)} is ${found.refusal}.`);
  return found;
}
