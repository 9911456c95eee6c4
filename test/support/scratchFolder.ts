import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folders = [];

/** A folder that lasts until the end of the test file or the benchmark. */
export function scratchFolder() {
  folders.push(realpathSync(mkdtempSync(join(tmpdir(), 'morphoplate-test-'))));
  return folders.at(-1);
}

/** The helper processes of a killed Electron go on writing for a moment. */
export function removeFolder(folder, retries = 8) {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 2, retryDelay: 200 });
  } catch (error) {
    if (retries === 0) throw error;
    removeFolder(folder, retries - 1);
  }
}

/** Vitest stops its processes without an exit event, so its setup file calls this. */
export function removeScratchFolders() {
  folders.splice(0).forEach((folder) => removeFolder(folder));
}

process.on('exit', removeScratchFolders);
