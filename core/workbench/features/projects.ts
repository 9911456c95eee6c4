import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';

import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { counted } from '../../common/words';
import { removeAbandonedDrafts } from '../disk/drafts';
import { method, privateJob, type WorkbenchState } from '../operation';
import { collectMedia } from '../project/collectMedia';
import { relinking } from '../project/mediaPaths';
import { findMovedMedia } from '../project/movedMedia';
import type { Saved } from '../project/OpenDocument';
import { readProject } from '../project/readProject';
import { listRecoverable, readRecovery, type Recoverable } from '../project/readRecovery';
import { recentProjects, rememberProject } from '../project/recentProjects';
import { writeProject, type WriteProjectOptions } from '../project/writeProject';

const readProjectJob = privateJob((path: string) => readProject(path));
const readRecoveryJob = privateJob((path: string) => readRecovery(path));

interface SaveRequest extends Omit<WriteProjectOptions, 'onWarning'> {
  path: string;
  /** Where the project was last opened from or saved to. */
  lastPath: string | undefined;
  /** Whether the user has just chosen `path`, perhaps because the old folder has gone. */
  chosen: boolean;
}

const writeProjectJob = privateJob(
  async (
    { path, lastPath, chosen, ...options }: SaveRequest,
    { study },
  ): Promise<Saved | 'changed-on-disk'> => {
    const relinks = chosen
      ? findMovedMedia(study, dirname(path), lastPath && dirname(lastPath))
      : [];
    const warnings: string[] = [];
    if (relinks.length > 0) {
      const [from, to] = relinks[0];
      warnings.push(
        `The project now links to ${counted(relinks.length, 'file')} in a folder that was renamed or moved. For example, ${from} is now ${to}.`,
      );
    }
    const onWarning = (warning: string): void => void warnings.push(warning);
    const file = await writeProject(relinking(relinks)(study), path, { ...options, onWarning });
    return file === 'changed-on-disk' ? file : { file, relinks, warnings };
  },
);

async function recoverable({ recoveryFolder, opened }: WorkbenchState): Promise<Recoverable[]> {
  const found = await listRecoverable(recoveryFolder);
  return found.filter(({ path }) => path !== opened?.recovery.path);
}

async function checkRecoverable(workbench: WorkbenchState, path: string): Promise<void> {
  if (!(await recoverable(workbench)).some((each) => each.path === path)) {
    throw new InputError('That unsaved work is no longer waiting to be recovered.');
  }
}

export const projects = {
  readProjectJob,
  readRecoveryJob,
  writeProjectJob,

  welcome: method(z.void(), async (_, { workbench }) => {
    const recent = (await recentProjects(workbench.host.dataFolder)).filter(existsSync);
    for (const path of recent) workbench.access.allowReading(path);
    return { recent, recoverable: await recoverable(workbench) };
  }),

  openProject: method(z.string(), async (path, { workbench, run, open }) => {
    const { study, file } = await run(readProjectJob, workbench.access.readable(path));
    // A backup opens as a copy, so that saving cannot overwrite it.
    const isBackup = /\.bak$/i.test(path);
    await open(study, { file: isBackup ? null : file });
    workbench.lastFolder = dirname(file.path);
    await removeAbandonedDrafts(dirname(file.path));
    if (!isBackup) await rememberProject(workbench.host.dataFolder, file.path);
  }),

  openSample: method(z.enum(['rats', 'apes', 'practice']), async (name, { workbench, open }) => {
    const { study } = await readProject(join(workbench.host.samplesFolder, name, `${name}.mplate`));
    await open(study);
  }),

  /** Saves to `path`, or else to the project's own file unless someone else has changed it. */
  saveProject: method(
    z.object({ path: z.string().optional(), overwrite: z.boolean().default(false) }),
    async ({ path, overwrite }, { workbench, study, run }) => {
      const { document, access, host } = workbench;
      const target = path === undefined ? document.file?.path : access.writable(path);
      if (target === undefined) throw new InputError('Choose where to save the project first.');
      const expectedHash = path === undefined && !overwrite ? document.file?.hash : undefined;
      const saved = await run(writeProjectJob, {
        path: target,
        lastPath: document.file?.path,
        chosen: path !== undefined,
        expectedHash,
        requireBackup: overwrite,
      });
      if (saved === 'changed-on-disk') return saved;
      await document.markSaved(study, saved);
      await rememberProject(host.dataFolder, saved.file.path);
      return 'saved';
    },
  ),

  /** Closes the study and forgets its unsaved work. The page has already asked. */
  closeStudy: method(z.void(), async (_, { workbench }) => {
    const { opened } = workbench;
    workbench.opened = null;
    await opened?.recovery.keep(null);
  }),

  recover: method(z.string(), async (path, { workbench, run, open }) => {
    await checkRecoverable(workbench, path);
    const { study, file } = await run(readRecoveryJob, path);
    await open(study, { file, unsaved: true });
    await workbench.document.flush();
    if (workbench.document.recovery.problem === null) await rm(path, { force: true });
  }),

  discardRecovery: method(z.string(), async (path, { workbench }) => {
    await checkRecoverable(workbench, path);
    await rm(path, { force: true });
  }),

  collectIntoFolder: method(z.void(), async (_, { workbench: { document }, onProgress }) => {
    if (!document.file) throw new InputError('Save the project first.');
    const folder = dirname(document.file.path);
    const { copies, notFound } = await collectMedia(document.study, folder, onProgress);
    if (copies.size > 0) document.commit(relinking(copies)(document.study), 'Collect into folder');
    return { copied: copies.size, notFound };
  }),
};
