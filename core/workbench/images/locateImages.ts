import { stat } from 'node:fs/promises';
import { isAbsolute } from 'node:path';

import { fileNameOf } from '../../common/fileNames';
import { counted, listed } from '../../common/words';
import { mapPoints, placedPoints } from '../../formats/coordinates/mapPoints';
import type { Specimen, Study } from '../../study/schema';
import { ImageFinder } from './ImageFinder';
import { imageSize } from './imageSize';

const SUBFOLDER_DEPTH = 3;

async function isThere(image: string | null): Promise<boolean> {
  if (image === null || !isAbsolute(image)) return false;
  return (await stat(image).catch(() => undefined))?.isFile() ?? false;
}

/** The keys of the specimens that name a photograph which is not there. */
export async function lostImages({ specimens }: Study): Promise<string[]> {
  const there = await Promise.all(specimens.map(({ image }) => isThere(image)));
  return specimens.filter(({ image }, i) => image !== null && !there[i]).map(({ key }) => key);
}

/** Points measured from the top of a photograph hang below y = 0 until its height is known. */
async function liftedOnto(image: string, specimen: Specimen): Promise<Specimen> {
  const points = placedPoints(specimen);
  if (points.length === 0 || points.some(([x, y]) => x < 0 || y > 0)) return specimen;
  const size = await imageSize(image).catch(() => undefined);
  if (!size || points.some(([x, y]) => x > size.width || y < -size.height)) return specimen;
  return mapPoints(specimen, ([x, y]) => [x, y + size.height]);
}

export interface Located {
  study: Study;
  found: number;
  warnings: string[];
}

/** Looks in a folder and its subfolders for every photograph that the study lacks. */
export async function locateImages(study: Study, folder: string): Promise<Located> {
  const finder = new ImageFinder(folder, { depth: SUBFOLDER_DEPTH });
  const specimens: Specimen[] = [];
  const lost: string[] = [];
  const unnamed: string[] = [];
  let found = 0;
  for (const specimen of study.specimens) {
    const isWanted = study.scheme.dimensions === 2 && !(await isThere(specimen.image));
    const image = isWanted ? await finder.find(specimen) : undefined;
    specimens.push(
      image === undefined ? specimen : { ...(await liftedOnto(image, specimen)), image },
    );
    if (image !== undefined) found += 1;
    else if (isWanted)
      (specimen.image === null ? unnamed : lost).push(fileNameOf(specimen.image ?? specimen.id));
  }
  // Specimens that name no photograph are looked for by id, but missed only if nothing was found.
  const missed = found === 0 && lost.length === 0 ? unnamed : lost;
  const warnings =
    missed.length > 0
      ? [`${counted(missed.length, 'photograph')} not found there: ${listed(missed, 4)}.`]
      : [];
  return { study: found > 0 ? { ...study, specimens } : study, found, warnings };
}
