import * as z from 'zod';

import { stemOf } from '../../formats/fileNames';
import { appendFile } from '../../formats/joining/appendFile';
import { readOptionsSchema } from '../../formats/ReadOptions';
import { studyOf } from '../../formats/studyOf';
import { colourByGroups } from '../../study/edits/editClassifiers';
import { locateImages, lostImages } from '../images/locateImages';
import { importSettled, studyName } from '../importing/loadStudy';
import { previewImport } from '../importing/previewImport';
import { sortPaths } from '../importing/sortPaths';
import { studyFromPhotographs, withPhotographs } from '../importing/studyFromPhotographs';
import { withMeshesBeside } from '../meshes/withMeshesBeside';
import { job, method, type MethodContext, privateJob } from '../operation';
import { attaching } from './attaching';

const pathList = z.array(z.string()).min(1);
const request = z.object({ paths: pathList, options: readOptionsSchema });

const importRequest = request.extend({ append: z.boolean(), nameAfterImages: z.boolean() });

const readable = (paths: string[], { workbench }: MethodContext): string[] =>
  paths.map((path) => workbench.access.readable(path));

const sortPathsJob = privateJob(sortPaths);

const previewImportJob = privateJob(
  ({ paths, options }: z.output<typeof request>, { onProgress }) =>
    previewImport(paths, options, onProgress),
);

const importJob = privateJob(
  async (args: z.output<typeof importRequest>, { study: open, onProgress }) => {
    const { paths, options } = args;
    const read = await importSettled(paths, options, { onProgress });
    const specimens = read.specimens.map((each) =>
      args.nameAfterImages && each.image ? { ...each, id: stemOf(each.image) } : each,
    );
    const file = { ...read, specimens, name: studyName(paths) };
    const { study, warnings } = args.append
      ? appendFile(open, file)
      : { study: studyOf(file, file.name), warnings: [] };
    const coloured = colourByGroups(args.append ? [] : study.classifiers)(study);
    return { study: (await withMeshesBeside(coloured, paths)).study, warnings };
  },
);

const photographsJob = privateJob(
  ({ paths, append }: { paths: string[]; append: boolean }, { study, onProgress }) =>
    append ? withPhotographs(study, paths, onProgress) : studyFromPhotographs(paths, onProgress),
);

const locateImagesJob = privateJob((folder: string, { study }) => locateImages(study, folder));

export const importing = {
  ...attaching,
  sortPathsJob,
  previewImportJob,
  importJob,
  photographsJob,
  locateImagesJob,

  sortPaths: method(pathList, (paths, context) =>
    context.run(sortPathsJob, readable(paths, context)),
  ),

  previewImport: method(request, ({ paths, options }, context) =>
    context.run(previewImportJob, { paths: readable(paths, context), options }),
  ),

  /** Opens landmark files as a study, or adds them to the open one. Returns what adding warns of. */
  importLandmarks: method(importRequest, async (args, context) => {
    const { study, warnings } = await context.run(importJob, {
      ...args,
      paths: readable(args.paths, context),
    });
    if (args.append) context.commit(study, 'Add specimens');
    else await context.open(study);
    return warnings;
  }),

  /** Returns the files that it passes over. */
  importPhotographs: method(
    z.object({ paths: pathList, append: z.boolean() }),
    async ({ paths, append }, context) => {
      const { study, passedOver } = await context.run(photographsJob, {
        paths: readable(paths, context),
        append,
      });
      if (append) context.commit(study, 'Add photographs');
      else await context.open(study);
      return passedOver;
    },
  ),

  lostImages: job(z.void(), (_, { study }) => lostImages(study)),

  locateImages: method(z.string(), async (folder, { workbench, run, commit }) => {
    const { study, found, warnings } = await run(
      locateImagesJob,
      workbench.access.readable(folder),
    );
    if (found > 0) commit(study, 'Locate photographs');
    return { found, warnings };
  }),
};
