import { open, readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';

import { InputError } from '../../common/InputError';
import { checkSize, LIMITS } from '../../formats/limits';
import { explainFileError } from '../disk/fileErrors';

/** Runs a file-system call, and puts its failure in the user's words. */
export function explainingFailure<T>(path: string, call: () => Promise<T>): Promise<T> {
  return call().catch((error: unknown) => {
    throw explainFileError(error, `read ${path}`);
  });
}

async function checkFile(path: string, limit: number): Promise<void> {
  const status = await stat(path);
  if (!status.isFile()) throw new InputError(`${path} is not a file. Choose a file.`);
  checkSize(basename(path), status.size, limit);
}

/** A file's bytes, after checking its size. */
export function readInput(path: string, limit: number = LIMITS.fileBytes): Promise<Buffer> {
  return explainingFailure(path, async () => {
    await checkFile(path, limit);
    return readFile(path);
  });
}

/** The first bytes of a file, after checking its size; zeros where it is shorter. */
export function readStart(path: string, length: number, limit: number): Promise<Buffer> {
  return explainingFailure(path, async () => {
    await checkFile(path, limit);
    const file = await open(path);
    try {
      return (await file.read(Buffer.alloc(length), 0, length, 0)).buffer;
    } finally {
      await file.close();
    }
  });
}
