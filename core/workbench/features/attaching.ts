import * as z from 'zod';

import { JOIN_TARGETS } from '../../formats/joining/matchRows';
import { readOptionsSchema } from '../../formats/ReadOptions';
import { colourByGroups } from '../../study/edits/editClassifiers';
import {
  attachClassifiers,
  attachLinks,
  attachPairs,
  attachSliders,
} from '../importing/attachTables';
import { previewClassifiers } from '../importing/classifiers/previewClassifiers';
import { method, privateJob } from '../operation';

const ATTACH = {
  classifiers: attachClassifiers,
  sliders: attachSliders,
  links: attachLinks,
  pairs: attachPairs,
};

const table = z.object({
  path: z.string(),
  options: readOptionsSchema
    .pick({ sheet: true, encoding: true })
    .extend({
      key: z.string(),
      against: z.enum(JOIN_TARGETS),
      byOrder: z.boolean(),
      headings: z.boolean(),
      mergeLevels: z.boolean(),
    })
    .partial(),
});
const attachment = table.extend({ kind: z.enum(['classifiers', 'sliders', 'links', 'pairs']) });

const previewClassifiersJob = privateJob(({ path, options }: z.output<typeof table>, { study }) =>
  previewClassifiers(study, path, options),
);

const attachTableJob = privateJob(
  async ({ kind, path, options }: z.output<typeof attachment>, context) => {
    const { study, warnings } = await ATTACH[kind](context.study, path, options);
    return {
      study: kind === 'classifiers' ? colourByGroups(study.classifiers)(study) : study,
      warnings,
    };
  },
);

export const attaching = {
  previewClassifiersJob,
  attachTableJob,

  previewClassifiers: method(table, ({ path, options }, { workbench, run }) =>
    run(previewClassifiersJob, { path: workbench.access.readable(path), options }),
  ),

  /** Returns what did not match. */
  attachTable: method(attachment, async (args, { workbench, run, commit }) => {
    const { study, warnings } = await run(attachTableJob, {
      ...args,
      path: workbench.access.readable(args.path),
    });
    commit(study, `Add ${args.kind}`);
    return warnings;
  }),
};
