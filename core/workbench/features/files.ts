import { mkdir, mkdtemp, readdir, stat } from 'node:fs/promises';
import { homedir, release } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';

import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { naturalOrder } from '../../common/words';
import { explainFileError } from '../disk/fileErrors';
import { writeOutput } from '../disk/writeOutput';
import { type FileRequest, fileRequest } from '../Host';
import { method, type WorkbenchState } from '../operation';

export interface FolderEntry {
  name: string;
  path: string;
  isFolder: boolean;
}

function allow(workbench: WorkbenchState, mode: FileRequest['mode'], paths: string[]): string[] {
  const chosen = paths.map((path) => resolve(path));
  for (const path of chosen) {
    if (mode === 'save') workbench.access.allowWriting(path);
    else workbench.access.allowReading(path);
    workbench.lastFolder = dirname(path);
  }
  return chosen;
}

/** On the desktop only native dialogs choose paths, so the page cannot pick its own. */
function requireChooserInPage({ host }: WorkbenchState): void {
  if (host.chooseFiles) throw new InputError('Files are chosen in the system’s own dialog here.');
}

async function entriesOf(folder: string): Promise<FolderEntry[]> {
  const visible = (await readdir(folder, { withFileTypes: true })).filter(
    ({ name }) => !name.startsWith('.'),
  );
  const entries = visible.map(async (entry) => {
    const path = join(folder, entry.name);
    const target = entry.isSymbolicLink() ? await stat(path).catch(() => entry) : entry;
    return { name: entry.name, path, isFolder: target.isDirectory() };
  });
  return (await Promise.all(entries)).sort(
    (a, b) => Number(b.isFolder) - Number(a.isFolder) || naturalOrder(a.name, b.name),
  );
}

export const files = {
  /** What the workbench runs on, for a bug report. */
  versions: method(z.void(), () => ({
    System: `${process.platform} ${release()}, ${process.arch}`,
    Node: process.versions.node,
    ...(process.versions.electron && { Electron: process.versions.electron }),
  })),

  showFileDialog: method(fileRequest, async (request, { workbench }) => {
    const paths = await workbench.host.chooseFiles?.(request, workbench.lastFolder ?? homedir());
    return allow(workbench, request.mode, paths ?? []);
  }),

  takePathsToOpen: method(z.void(), (_, { workbench }) => workbench.pathsToOpen.splice(0)),

  listFolder: method(z.string().nullable(), async (path, { workbench }) => {
    requireChooserInPage(workbench);
    const folder = resolve(path ?? workbench.lastFolder ?? '.');
    try {
      return { folder, parent: dirname(folder), entries: await entriesOf(folder) };
    } catch (error) {
      throw explainFileError(error, `look in ${folder}`);
    }
  }),

  /** What a name typed into the page's chooser stands for. */
  findPath: method(
    z.object({ folder: z.string(), name: z.string() }),
    async ({ folder, name }, { workbench }) => {
      requireChooserInPage(workbench);
      const path = resolve(folder, name.replace(/^~(?=$|[\\/])/, homedir()));
      const found = await stat(path).catch(() => null);
      return { path, exists: found !== null, isFolder: found?.isDirectory() ?? false };
    },
  ),

  confirmChoice: method(
    z.object({ mode: fileRequest.shape.mode, paths: z.array(z.string()) }),
    ({ mode, paths }, { workbench }) => {
      requireChooserInPage(workbench);
      return allow(workbench, mode, paths);
    },
  ),

  /** A browser hides where dropped files lie, so they are copied to a folder of ours. */
  receiveFiles: method(
    z.array(z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) })),
    async (dropped, { workbench }) => {
      requireChooserInPage(workbench);
      const parent = join(workbench.host.dataFolder, 'dropped');
      await mkdir(parent, { recursive: true });
      const folder = await mkdtemp(join(parent, 'files-'));
      workbench.access.allowReading(folder);
      const paths = dropped.map(({ name }) => join(folder, basename(name)));
      await Promise.all(paths.map((path, i) => writeOutput(path, dropped[i].bytes)));
      return paths;
    },
  ),
};
