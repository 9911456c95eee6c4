import { constants } from 'node:fs';
import { copyFile, mkdir, readFile, stat } from 'node:fs/promises';
import { isAbsolute, join, parse, relative, sep } from 'node:path';

import type { OnProgress } from '../../common/progress';
import type { Study } from '../../study/schema';
import { errorCode, explainFileError } from '../disk/fileErrors';
import { mediaPaths } from './mediaPaths';

const MEDIA_FOLDER = 'images';

/** A project can name any path, so only these kinds are copied. */
const MEDIA_EXTENSION = /\.(jpe?g|png|tiff?|bmp|webp|ply|obj|stl)$/i;

export interface Collected {
  /** From the old path to the copy. */
  copies: Map<string, string>;
  notFound: string[];
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && !way.startsWith(`..${sep}`);
}

/** Never overwrites: a different file of the same name makes this one "NAME-2". */
async function copyInto(folder: string, source: string): Promise<string> {
  const { name, ext } = parse(source);
  for (let attempt = 1; ; attempt++) {
    const target = join(folder, `${name}${attempt === 1 ? '' : `-${attempt}`}${ext}`);
    try {
      await copyFile(source, target, constants.COPYFILE_EXCL);
      return target;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
      if ((await readFile(target)).equals(await readFile(source))) return target;
    }
  }
}

/** Copies the images and meshes that lie outside the project's folder into it. */
export async function collectMedia(
  study: Study,
  projectFolder: string,
  onProgress: OnProgress,
): Promise<Collected> {
  const folder = join(projectFolder, MEDIA_FOLDER);
  const paths = [...mediaPaths(study)];
  const collected: Collected = { copies: new Map(), notFound: [] };
  for (const [i, path] of paths.entries()) {
    onProgress(i / paths.length);
    const usable = isAbsolute(path) && MEDIA_EXTENSION.test(path);
    if (!usable || !(await stat(path).catch(() => null))?.isFile()) collected.notFound.push(path);
    else if (!isInside(projectFolder, path)) {
      try {
        await mkdir(folder, { recursive: true });
        collected.copies.set(path, await copyInto(folder, path));
      } catch (error) {
        throw explainFileError(error, `copy ${path} into ${folder}`);
      }
    }
  }
  return collected;
}
