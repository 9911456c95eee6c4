import { InputError } from '../../core/common/InputError';
import { isProjectPath } from '../../core/study/project/projectFile';
import { api, desktop } from '../state/api';

/** Paths that the workbench may read, for files dropped on the window. */
export async function droppedPaths(files: File[]): Promise<string[]> {
  if (desktop) return desktop.pathsOf(files);
  if (files.some(({ name }) => isProjectPath(name))) {
    throw new InputError('A browser does not say where a dropped project lies. Use Open instead.');
  }
  const copies = files.map(async (file) => {
    const content = await file.arrayBuffer().catch(() => {
      throw new InputError(
        `A browser cannot pass on ${file.name}. For a folder, use the File menu.`,
      );
    });
    return { name: file.name, bytes: new Uint8Array(content) };
  });
  return api.receiveFiles(await Promise.all(copies));
}
