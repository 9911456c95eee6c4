import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';

import { InputError } from '../../common/InputError';
import { parseProject } from '../../study/project/projectFile';
import type { Study } from '../../study/schema';
import { explainFileError } from '../disk/fileErrors';
import { withAbsolutePaths } from './mediaPaths';

/** Just under the longest text that JavaScript can hold. */
export const MOST_PROJECT_BYTES = 500 * 2 ** 20;

/** A project on disk, with a hash that tells whether someone else has changed it since. */
export interface ProjectFile {
  path: string;
  hash: string;
}

export function hashOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export async function readProject(path: string): Promise<{ study: Study; file: ProjectFile }> {
  let bytes: Buffer;
  try {
    if ((await stat(path)).size > MOST_PROJECT_BYTES) {
      throw new InputError(`${basename(path)} is larger than the limit of 500 MB for a project.`);
    }
    bytes = await readFile(path);
  } catch (error) {
    throw explainFileError(error, `open ${path}`);
  }
  const study = parseProject(bytes.toString('utf8'), basename(path));
  const file = { path: resolve(path), hash: hashOf(bytes) };
  return { study: withAbsolutePaths(study, dirname(file.path)), file };
}
