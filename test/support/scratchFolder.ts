import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folders = [];

/** A folder that lasts until the end of the test file or the benchmark. */
export function scratchFolder() {
  folders.push(realpathSync(mkdtempSync(join(tmpdir(), 'morphoplate-test-'))));
  return folders.at(-1);
}

/** Vitest stops its processes without an exit event, so its setup file calls this. */
export function removeScratchFolders() {
  for (const folder of folders.splice(0))
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

process.on('exit', removeScratchFolders);
