import { access, constants, open, realpath, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

import { newDraftPath, removeDraft, renameDraft } from './drafts';
import { errorCode, explainFileError } from './fileErrors';

export interface WriteOutputOptions {
  /** Replaces the advice that ends the message of a failure. */
  remedy?: string;
}

/**
 * Writes a whole file or, on any failure, leaves what was there untouched. (write-file-atomic
 * ignores a short write, so on a nearly full disk it would put half a project in place.)
 */
export async function writeOutput(
  path: string,
  content: string | Uint8Array,
  { remedy }: WriteOutputOptions = {},
): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = await newDraftPath(dirname(target));
  try {
    const existing = await stat(target).catch(() => null);
    // Renaming would replace a read-only file, or a device such as /dev/stdout.
    if (existing) await access(target, constants.W_OK);
    if (existing && !existing.isFile()) return await writeFile(target, content);
    const file = await open(draft, 'wx');
    try {
      // Shared drives may refuse; the content matters more than the mode.
      if (existing) await file.chmod(existing.mode).catch(() => undefined);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await renameDraft(draft, target);
  } catch (error) {
    await removeDraft(draft);
    const advice =
      errorCode(error) === 'EBUSY' ? 'close it there, and try again' : 'try another place';
    throw explainFileError(error, `write ${path}`, remedy ?? `Nothing was changed; ${advice}.`);
  }
}
