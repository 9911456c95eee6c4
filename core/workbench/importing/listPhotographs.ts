import { stat } from 'node:fs/promises';
import { basename, dirname, relative, resolve, sep } from 'node:path';

import { InputError } from '../../common/InputError';
import { composed } from '../../common/names';
import { messageOf } from '../../common/outcome';
import type { OnProgress } from '../../common/progress';
import { hasImageExtension } from '../../formats/fileNames';
import { exportAdvice, NOT_AN_IMAGE, sniffImage } from '../images/imageType';
import { listFolder } from './listFolder';
import { explainingFailure } from './readInput';

/** Keeps the choice of a whole disk from taking minutes. */
const MOST_FOLDERS = 2000;

export const ALREADY_THERE = 'Already in the study.';

export interface PassedOver {
  /** Its path within the chosen folder. */
  name: string;
  reason: string;
}

export interface PhotographList {
  /** `folder` is the path of its folder within the one that all share, and may be empty. */
  photographs: { path: string; folder: string }[];
  passedOver: PassedOver[];
  /** The innermost folder that holds all that was chosen. */
  root: string;
}

/** By its name, and whether or not its format can be read. */
export function isPhotograph(path: string): boolean {
  return hasImageExtension(path) || exportAdvice(path) !== undefined;
}

/** The files of a folder and of its subfolders, and the subfolders that were not opened. */
export async function filesBelow(
  top: string,
): Promise<{ files: string[]; unopened: Map<string, string> }> {
  const found: string[][] = [];
  const unopened = new Map<string, string>();
  const visit = async (folder: string): Promise<void> => {
    if (found.length >= MOST_FOLDERS) {
      throw new InputError(`Only the first ${MOST_FOLDERS} folders are searched.`);
    }
    const { files, folders } = await listFolder(folder);
    found.push(files);
    for (const each of folders) {
      await visit(each).catch((error: unknown) => unopened.set(each, messageOf(error)));
    }
  };
  await visit(top);
  return { files: found.flat(), unopened };
}

function sharedFolder(folders: string[]): string {
  let shared = folders[0];
  const holds = (folder: string): boolean => `${folder}${sep}`.startsWith(`${shared}${sep}`);
  while (!folders.every(holds) && dirname(shared) !== shared) shared = dirname(shared);
  return shared;
}

const asSentence = (words: string): string => `${words[0].toUpperCase()}${words.slice(1)}.`;

async function reasonToPassOver(path: string): Promise<string | undefined> {
  if (!hasImageExtension(path)) return asSentence(exportAdvice(path) ?? NOT_AN_IMAGE);
  try {
    const found = await sniffImage(path);
    return 'refusal' in found ? asSentence(found.refusal) : undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Sorts files, and all that lies below folders, into new photographs and what is passed over. */
export async function listPhotographs(
  paths: readonly string[],
  known: readonly (string | null)[] = [],
  onProgress?: OnProgress,
): Promise<PhotographList> {
  const reasons = new Map<string, string | undefined>();
  const folders: string[] = [];
  for (const path of paths.map((each) => resolve(each))) {
    const isFolder = (await explainingFailure(path, () => stat(path))).isDirectory();
    const { files, unopened } = isFolder ? await filesBelow(path) : { files: [path], unopened: [] };
    folders.push(isFolder ? path : dirname(path));
    for (const file of files) reasons.set(file, undefined);
    for (const [folder, reason] of unopened) reasons.set(folder, reason);
  }

  const root = sharedFolder(folders);
  const within = (path: string): string => composed(relative(root, path).replaceAll(sep, '/'));
  const had = new Set(known.map((image) => image && composed(image)));
  const list: PhotographList = { photographs: [], passedOver: [], root };
  for (const [done, [path, unopened]] of [...reasons].entries()) {
    onProgress?.(done / reasons.size);
    const reason = had.has(composed(path))
      ? ALREADY_THERE
      : (unopened ?? (await reasonToPassOver(path)));
    if (reason) list.passedOver.push({ name: within(path) || basename(path), reason });
    else list.photographs.push({ path, folder: within(dirname(path)) });
  }
  return list;
}
