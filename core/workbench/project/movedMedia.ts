import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

import type { Study } from '../../study/schema';
import { mediaPaths } from './mediaPaths';

/** Pairs of a path that no longer exists and the path that its file has now. */
export type Relinks = [from: string, to: string][];

/** Where `path` is now, if its first missing folder was renamed to one that holds `folder`. */
function afterRenaming(path: string, folder: string): string | undefined {
  let missing = path;
  while (!existsSync(dirname(missing)) && dirname(missing) !== missing) missing = dirname(missing);
  const parent = dirname(missing);
  const wayToFolder = relative(parent, folder);
  const [newName] = wayToFolder.split(sep);
  if (missing === path || isAbsolute(wayToFolder) || ['', '..'].includes(newName)) return undefined;
  return join(parent, newName, relative(missing, path));
}

/**
 * Finds the images and meshes whose folder was renamed or moved while the study was open, given the
 * folder that the project is being saved into, and the one that it was last in.
 */
export function findMovedMedia(study: Study, folder: string, lastFolder?: string): Relinks {
  const relinks: Relinks = [];
  for (const path of mediaPaths(study)) {
    if (!isAbsolute(path) || existsSync(path)) continue;
    const withProject = lastFolder && join(folder, relative(lastFolder, path));
    const found = [withProject, afterRenaming(path, folder)].find((to) => to && existsSync(to));
    if (found) relinks.push([path, found]);
  }
  return relinks;
}
