import { basename, extname } from 'node:path';

import { InputError } from '../../common/InputError';
import { type Morph, morphPhotographs } from '../../image/warp/morphPhotographs';
import type { MorphOptions } from '../../image/warp/morphPicture';
import { superimpose } from '../../shape/superimpose';
import type { Study } from '../../study/schema';
import type { DeformSettings } from '../../study/settings/deform';
import { refuseOverwritingMedia } from '../disk/overwriting';
import { writeOutput } from '../disk/writeOutput';
import { decodeImage } from '../images/decodeImage';
import { encodeImage, type ImageFormat } from '../images/encodeImage';
import { imageSize } from '../images/imageSize';

const FORMATS = new Map<string, ImageFormat>([
  ['.png', 'png'],
  ['.jpg', 'jpeg'],
  ['.jpeg', 'jpeg'],
  ['.tif', 'tiff'],
  ['.tiff', 'tiff'],
  ['.webp', 'webp'],
]);

/** Writes a warped, morphed or averaged photograph at full resolution. */
export async function writeWarpedPhotograph(
  study: Study,
  settings: DeformSettings,
  path: string,
  options: Omit<MorphOptions, 'maxSide'> = {},
): Promise<Morph> {
  const format = FORMATS.get(extname(path).toLowerCase());
  if (!format) {
    throw new InputError(
      `${basename(path)} does not name a kind of image. End it in .png, .jpg, .tif or .webp.`,
    );
  }
  await refuseOverwritingMedia(study, path);
  const superimposition = superimpose(study, options);
  const album = { specimens: study.specimens, superimposition, media: { decodeImage, imageSize } };
  const morph = await morphPhotographs(album, settings, options);
  await writeOutput(path, await encodeImage(morph.raster, format));
  return morph;
}
