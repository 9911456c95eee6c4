import { basename, isAbsolute } from 'node:path';

import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { checkStudy } from '../../shape/checks/checkStudy';
import { compareWithMean } from '../../shape/checks/compareWithMean';
import { gridWeights } from '../../shape/gridWeights';
import { createStudy } from '../../study/createStudy';
import { isSameFile } from '../disk/overwriting';
import { imageSize } from '../images/imageSize';
import { job, method, privateJob } from '../operation';
import { photographSizes } from '../photographSizes';
import { readProject } from '../project/readProject';
import { writeProject } from '../project/writeProject';
import { scaling } from './scaling';
import { suggesting } from './suggesting';

const byKey = z.object({ key: z.string() });
const byPath = z.object({ path: z.string() });

const schemeOfProject = privateJob(async (path: string) => (await readProject(path)).study.scheme);

export const digitising = {
  ...suggesting,
  ...scaling,

  photographSize: method(byPath, ({ path }, { study }) => {
    if (!study.specimens.some(({ image }) => image === path)) {
      throw new InputError('The study names no such image.');
    }
    if (!isAbsolute(path)) throw new InputError(`The image ${path} has not been found.`);
    return imageSize(path);
  }),

  gridWeights: job(z.void(), (_, { study }) => gridWeights(study)),

  checkStudy: job(z.void(), async (_, { study, onProgress }) =>
    checkStudy(study, { imageSizes: await photographSizes(study, onProgress), onProgress }),
  ),

  compareWithMean: job(byKey, ({ key }, { study }) => compareWithMean(study, key)),

  schemeOfProject,

  readScheme: method(byPath, ({ path }, { workbench, run }) =>
    run(schemeOfProject, workbench.access.readable(path)),
  ),

  /** A scheme is saved as a project without specimens, so it needs no format of its own. */
  saveScheme: method(byPath, async ({ path }, { workbench, study: { name, scheme } }) => {
    const target = workbench.access.writable(path);
    if (await isSameFile(target, workbench.opened?.file?.path)) {
      throw new InputError(
        `${basename(target)} is the open project, and would lose its specimens. Save the scheme under another name.`,
      );
    }
    await writeProject(createStudy([], { name, scheme }), target);
  }),
};
