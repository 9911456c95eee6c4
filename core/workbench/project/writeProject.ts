import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';

import { InputError } from '../../common/InputError';
import { messageOf } from '../../common/outcome';
import { projectText } from '../../study/project/projectFile';
import type { Study } from '../../study/schema';
import { errorCode, explainFileError, whenReleased } from '../disk/fileErrors';
import { writeOutput } from '../disk/writeOutput';
import { withPortablePaths } from './mediaPaths';
import { hashOf, MOST_PROJECT_BYTES, type ProjectFile } from './readProject';

export interface WriteProjectOptions {
  /** The hash of the file as it was last read or written. Any other content is left alone. */
  expectedHash?: string;
  /** Refuses to save unless the backup is written, as when it will be someone else's only copy. */
  requireBackup?: boolean;
  onWarning?: (warning: string) => void;
}

async function previousContent(path: string): Promise<Buffer | null> {
  try {
    return await whenReleased(() => readFile(path));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw explainFileError(error, `save over ${path}`);
  }
}

/** Saves atomically, keeping what was there as NAME.mplate.bak. */
export async function writeProject(
  study: Study,
  path: string,
  { expectedHash, requireBackup = false, onWarning }: WriteProjectOptions = {},
): Promise<ProjectFile | 'changed-on-disk'> {
  const pieces = projectText(withPortablePaths(study, dirname(path)));
  const bytes = Buffer.concat(Array.from(pieces, (piece) => Buffer.from(piece)));
  if (bytes.length > MOST_PROJECT_BYTES) {
    throw new InputError('This study passes the limit of 500 MB for a project. Split it in two.');
  }
  const previous = await previousContent(path);
  if (previous && expectedHash !== undefined && hashOf(previous) !== expectedHash) {
    return 'changed-on-disk';
  }
  let backupProblem: string | undefined;
  // Saving twice must not replace the backup with a copy of the project.
  if (previous && !previous.equals(bytes)) {
    await writeOutput(`${path}.bak`, previous, requireBackup ? {} : { remedy: '' }).catch(
      (error: unknown) => {
        if (requireBackup) throw error;
        backupProblem = messageOf(error);
      },
    );
  }
  await writeOutput(path, bytes);
  if (backupProblem) {
    onWarning?.(`The project was saved, but its previous version was not kept. ${backupProblem}`);
  }
  return { path, hash: hashOf(bytes) };
}
