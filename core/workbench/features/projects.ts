import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';

import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { method, privateJob } from '../operation';
import { collectMedia } from '../project/collectMedia';
import { mapMediaPaths } from '../project/mediaPaths';
import { readProject } from '../project/readProject';
import { listRecoverable, readRecovery, type Recoverable } from '../project/readRecovery';
import { recentProjects, rememberProject } from '../project/recentProjects';
import { writeProject, type WriteProjectOptions } from '../project/writeProject';
import type { Workbench } from '../Workbench';

const readProjectJob = privateJob((path: string) => readProject(path));
const readRecoveryJob = privateJob((path: string) => readRecovery(path));
const writeProjectJob = privateJob((args: WriteProjectOptions & { path: string }, { study }) =>
  writeProject(study, args.path, args),
);

async function recoverable({ recoveryFolder, opened }: Workbench): Promise<Recoverable[]> {
  const found = await listRecoverable(recoveryFolder);
  return found.filter(({ path }) => path !== opened?.recovery.path);
}

async function checkRecoverable(workbench: Workbench, path: string): Promise<void> {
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
      const file = await run(writeProjectJob, { path: target, expectedHash });
      if (file === 'changed-on-disk') return file;
      await document.markSaved(study, file);
      await rememberProject(host.dataFolder, file.path);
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
    if (copies.size > 0) {
      const relinked = mapMediaPaths(document.study, (path) => copies.get(path) ?? path);
      document.commit(relinked, 'Collect into folder');
    }
    return { copied: copies.size, notFound };
  }),
};
