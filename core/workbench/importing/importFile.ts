import { basename, dirname } from 'node:path';

import { mapPoints } from '../../formats/coordinates/mapPoints';
import type { NamedFile } from '../../formats/joining/combineFiles';
import type { Reading } from '../../formats/Reading';
import { readLandmarkFile } from '../../formats/readLandmarkFile';
import type { NewSpecimen } from '../../study/createStudy';
import { ImageFinder } from '../images/ImageFinder';
import { imageSize } from '../images/imageSize';
import { readInput } from './readInput';

export interface ImportedFile extends NamedFile {
  /** Each specimen's image as the file names it. */
  imageNames: (string | null)[];
}

/** Flips y to point up. Without a photograph's height, y stays negative until `locateImages`. */
async function withYUp(
  specimen: NewSpecimen,
  image: string | undefined,
  reading: Reading,
): Promise<NewSpecimen> {
  const size = image === undefined ? undefined : await imageSize(image).catch(() => undefined);
  if (size && size.orientation !== 1) {
    reading.warn(
      null,
      'a photograph is turned by its EXIF tag, which some programs obey. Check that the landmarks fit it.',
    );
  }
  const height = size?.height ?? 0;
  return mapPoints(specimen, ([x, y, ...z]) => [x, height - y, ...z]);
}

/** Reads one file, finds its photographs and turns y up. `finders` are shared, by folder. */
export async function importFile(
  path: string,
  reading: Reading,
  finders: Map<string, ImageFinder>,
): Promise<ImportedFile> {
  const file = await readLandmarkFile(await readInput(path), reading);
  const folder = dirname(path);
  const finder = finders.get(folder) ?? new ImageFinder(folder);
  finders.set(folder, finder);
  const own = file.specimens.length === 1 ? path : undefined;
  const specimens: NewSpecimen[] = [];

  for (const read of file.specimens) {
    const clues = { image: read.image, id: read.id, file: own };
    const image = file.dimensions === 2 ? await finder.find(clues) : undefined;
    const specimen = file.yDown ? await withYUp(read, image, reading) : read;
    // A path on a server that someone else's file names is not followed.
    const named = read.image?.replace(/^[\\/]{2}.*[\\/]/, '');
    specimens.push({ ...specimen, image: image ?? named });
  }
  const imageNames = file.specimens.map(({ image }) => image ?? null);
  return { ...file, name: basename(path), specimens, yDown: false, imageNames };
}
