import { stat } from 'node:fs/promises';
import { basename } from 'node:path';

import { meshFormatOf } from '../../common/Mesh';
import { Reading, type Interpretation } from '../../formats/Reading';
import { readLandmarkFile } from '../../formats/readLandmarkFile';
import { candidatesIn, holdsNoLandmarks } from './importFiles';
import { listFolder } from './listFolder';
import { filesBelow, isPhotograph } from './listPhotographs';
import { explainingFailure, readInput } from './readInput';

/** Tables that go with a study are small. Anything larger need not be read twice. */
const LARGEST_TABLE_BYTES = 4 * 2 ** 20;

export interface SortedPaths {
  landmarks: string[];
  /** Photographs, or folders of nothing else. */
  photographs: string[];
  /** Meshes, or folders of nothing else. */
  meshes: string[];
  tables: { path: string; holds: NonNullable<Interpretation['holds']> }[];
}

/** The reading of a file that turned out to hold something else than landmarks. */
async function otherContent(path: string): Promise<Interpretation | undefined> {
  if ((await stat(path)).size > LARGEST_TABLE_BYTES) return undefined;
  const reading = new Reading(basename(path));
  const file = await readLandmarkFile(await readInput(path), reading).catch(() => undefined);
  return !file && holdsNoLandmarks(reading) ? reading.understood : undefined;
}

async function kindOfFolder(folder: string): Promise<'landmarks' | 'photographs' | 'meshes'> {
  for (const path of (await candidatesIn(folder)).paths) {
    if (!(await otherContent(path))) return 'landmarks';
  }
  const { files, folders } = await listFolder(folder);
  if (files.some(meshFormatOf)) return 'meshes';
  if (files.some(isPhotograph)) return 'photographs';
  for (const each of folders) {
    for (const path of (await candidatesIn(each)).paths) {
      if (!(await otherContent(path))) return 'landmarks';
    }
  }
  return (await filesBelow(folder)).files.some(isPhotograph) ? 'photographs' : 'landmarks';
}

/** Tells apart whatever was opened or dropped together. */
export async function sortPaths(paths: string[]): Promise<SortedPaths> {
  const sorted: SortedPaths = { landmarks: [], photographs: [], meshes: [], tables: [] };
  for (const path of paths) {
    if ((await explainingFailure(path, () => stat(path))).isDirectory())
      sorted[await kindOfFolder(path)].push(path);
    else if (isPhotograph(path)) sorted.photographs.push(path);
    else if (meshFormatOf(path)) sorted.meshes.push(path);
    else {
      const holds = (await otherContent(path))?.holds;
      if (holds) sorted.tables.push({ path, holds });
      else sorted.landmarks.push(path);
    }
  }
  return sorted;
}
