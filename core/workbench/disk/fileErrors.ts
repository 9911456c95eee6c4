import { setTimeout as wait } from 'node:timers/promises';

import { InputError } from '../../common/InputError';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the file is larger than this disk allows',
  EROFS: 'the disk is read-only',
  EACCES: 'permission is denied; the file or its folder may be read-only',
  EPERM: 'permission is denied; the file or its folder may be read-only',
  EBUSY: 'it is open in another program',
  ENAMETOOLONG: 'the name is too long',
  EIO: 'the disk reported an error',
};

/** Four seconds in all. */
const RETRY_DELAYS_MS = [20, 40, 80, 160, 300, 400, 500, 500, 1000, 1000];

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Turns a file-system error into plain words; any other error comes back as it was. */
export function explainFileError(error: unknown, attempt: string, remedy = ''): unknown {
  const cause = CAUSES[errorCode(error)];
  return cause ? new InputError(`Could not ${attempt}: ${cause}. ${remedy}`.trim()) : error;
}

/** Retries while a file is in use: antivirus and sync programs open each new one for a moment. */
export async function whenReleased<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await attempt();
    } catch (error) {
      if (errorCode(error) !== 'EBUSY') throw error;
      await wait(delay);
    }
  }
  return attempt();
}
