import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { writeCsv } from '../../formats/writeCsv';
import { findingOf } from '../../report/findings/findingOf';
import { shapeTables } from '../../report/findings/shapeTables';
import { built } from '../../report/findings/tables';
import { withRemedies } from '../../shape/alignmentWarnings';
import { superimpose } from '../../shape/superimpose';
import { UnusableSpecimens } from '../../shape/UnusableSpecimens';
import { runAnalysis, shapesFor } from '../../stats/runAnalysis';
import { ANALYSES } from '../../study/analyses';
import { job, method, privateJob } from '../operation';
import { writeOutput } from '../writeOutput';

const longTable = z.object({
  path: z.string(),
  source: z.enum([...ANALYSES, 'shapes']),
  title: z.string(),
});

const writeLongTable = privateJob(
  async ({ path, source, title }: z.output<typeof longTable>, { study, onProgress }) => {
    const tables =
      source === 'shapes'
        ? shapeTables(superimpose(study, { onProgress }))
        : findingOf(study, source, onProgress).longTables;
    const table = tables.find((each) => each.title === title);
    if (!table)
      throw new InputError('The settings changed, and that table is gone. Export it again.');
    await writeOutput(path, writeCsv(built(table)));
  },
);

const writeForRJob = privateJob(async (path: string, { study, onProgress }) => {
  const { writeForR } = await import('../writeForR');
  await writeForR(path, study, onProgress);
});

export const statistics = {
  writeLongTable,
  writeForRJob,

  finding: job(z.enum(ANALYSES), (name, { study, onProgress }) => {
    const { answer, warnings, tables, plots, longTables } = findingOf(study, name, onProgress);
    const drawn = plots();
    const ordination = name === 'cva' || name === 'relativeWarps' ? runAnalysis(study, name) : null;
    return {
      name,
      answer,
      warnings: withRemedies(superimpose(study, { upTo: 'aligned' }), [
        ...shapesFor(study, name).warnings,
        ...warnings,
      ]),
      tables,
      plots: drawn,
      longTables: longTables.map(({ title }) => title),
      axisCount: ordination?.shares.length ?? 0,
      mirroredSide: name === 'symmetry' ? runAnalysis(study, name).mirroredSide : null,
    };
  }),

  /** The keys of the specimens whose exclusion would lift an analysis's refusal. */
  unusableSpecimens: job(longTable.shape.source, (source, { study, onProgress }) => {
    try {
      if (source === 'shapes') superimpose(study, { onProgress });
      else runAnalysis(study, source, { onProgress });
      return null;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!(error instanceof UnusableSpecimens)) return null;
      // An average is not a specimen of the study, and cannot be excluded.
      const unusable = new Set(error.specimens);
      const keys = study.specimens.filter((each) => unusable.has(each)).map(({ key }) => key);
      return { keys, inClassifiers: error.inClassifiers };
    }
  }),

  /** Writes a table with a row for every specimen, which is too long to pass through the page. */
  saveLongTable: method(longTable, (request, { workbench, run }) =>
    run(writeLongTable, { ...request, path: workbench.access.writable(request.path) }),
  ),

  saveForR: method(z.string(), (path, { workbench, run }) =>
    run(writeForRJob, workbench.access.writable(path)),
  ),
};
