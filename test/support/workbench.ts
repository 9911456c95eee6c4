import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import { onTestFinished } from 'vitest';

import { unwrap } from '../../core/common/outcome';
import { packedIfLarge } from '../../core/study/patches/packedPatch';
import { diffStudies } from '../../core/study/patches/patch';
import { parseProject } from '../../core/study/project/projectFile';
import { Workbench } from '../../core/workbench/Workbench';
import { removeFolder } from './scratchFolder';

export const SAMPLES = resolve(import.meta.dirname, '../../resources/samples');

export const sampleStudy = (name) =>
  parseProject(readFileSync(join(SAMPLES, name, `${name}.mplate`), 'utf8'), name);

/** A folder that lasts as long as the test. */
export function testFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'morphoplate-test-'));
  onTestFinished(() => removeFolder(folder));
  return folder;
}

/** A workbench as the desktop runs it, driven as the page drives it. */
export function startWorkbench(host = {}) {
  const folder = testFolder();
  let chosen = [];
  const workbench = new Workbench({
    dataFolder: join(folder, 'data'),
    samplesFolder: SAMPLES,
    workerFile: null,
    chooseFiles: async () => chosen,
    printToPdf: async (html) => Buffer.from(html),
    ...host,
  });
  onTestFinished(() => workbench.close());
  let serial = 0;
  const call = async (name, args, id = `call ${serial++}`) =>
    unwrap(await workbench.answer({ id, name, args }));
  return {
    workbench,
    folder,
    call,
    /** The user picks `path` in a native dialog. */
    choose: async (mode, path) => {
      chosen = [path];
      return (await call('showFileDialog', { title: 'Choose', mode }))[0];
    },
    edit: (change, more = {}) => {
      const { study, status } = workbench.document;
      return call('edit', {
        base: status,
        patch: packedIfLarge(diffStudies(study, change(study))),
        label: 'Edit',
        ...more,
      });
    },
  };
}
