// A file is written as a draft beside its place, and then renamed. A draft's name says which
// process is writing it, so that one left by a killed process can be told from one in use.
import { createHash, randomUUID } from 'node:crypto';
import { readdir, rename, rm, stat } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';

import { errorCode, whenReleased } from './fileErrors';

/** No write takes this long, even to a slow network drive. */
const ABANDONED_AFTER_MS = 3_600_000;

const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 6);
const DRAFT_NAME = /^\.morphoplate-(?:([\da-f]{6})-(\d+)-)?[\da-f]{8}\.tmp$/;

const cleanedFolders = new Set<string>();

export function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Never rejects: a draft that stays does no harm. */
export async function removeAbandonedDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const draft = DRAFT_NAME.exec(name);
    if (!draft) continue;
    const path = join(folder, name);
    const writerDied = draft[1] === MACHINE && !isRunning(Number(draft[2]));
    const age = Date.now() - ((await stat(path).catch(() => null))?.mtimeMs ?? Date.now());
    if (writerDied || age > ABANDONED_AFTER_MS) await removeDraft(path);
  }
}

/** The path for a new draft. The first one in a folder clears away those that were abandoned. */
export async function newDraftPath(folder: string): Promise<string> {
  if (!cleanedFolders.has(folder)) {
    cleanedFolders.add(folder);
    await removeAbandonedDrafts(folder);
  }
  return join(folder, `.morphoplate-${MACHINE}-${process.pid}-${randomUUID().slice(0, 8)}.tmp`);
}

/** Puts a finished draft in place, waiting for any program that has either file open. */
export function renameDraft(draft: string, target: string): Promise<void> {
  return whenReleased(() =>
    rename(draft, target).catch((error: unknown) => {
      // Windows reports an open file as a denied one. The draft shows that the folder is writable.
      const inUse = process.platform === 'win32' && ['EPERM', 'EACCES'].includes(errorCode(error));
      throw inUse ? Object.assign(new Error('In use', { cause: error }), { code: 'EBUSY' }) : error;
    }),
  );
}

export function removeDraft(draft: string): Promise<void> {
  return rm(draft, { force: true }).catch(() => undefined);
}
