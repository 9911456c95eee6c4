import * as z from 'zod';

import { shapeTables } from '../../analyses/presentation/shapeTables';
import { built } from '../../analyses/presentation/tables';
import { runAnalysis } from '../../analyses/runAnalysis';
import { definitionOf } from '../../analyses/savedAnalysis';
import { InputError } from '../../common/InputError';
import { exportedWithin } from '../../common/Table';
import { writeCsv } from '../../formats/writing/writeCsv';
import { analysedShapes } from '../../shape/superimpose';
import { UnusableSpecimens } from '../../shape/Superimposition';
import { withRemedies } from '../../shape/warnings/alignmentWarnings';
import type { Analysis, Study } from '../../study/schema';
import { shownStudy } from '../../study/subsets';
import { writeOutput } from '../disk/writeOutput';
import { job, method, privateJob } from '../operation';

/** A `source` is an analysis's id, or this for the Shapes view. */
const SHAPES = 'shapes';

const longTable = z.object({ path: z.string(), source: z.string(), title: z.string() });

function analysisWithId({ analyses }: Study, id: string): Analysis {
  const analysis = analyses.find((each) => each.id === id);
  if (!analysis) throw new InputError('That analysis has been removed.');
  return analysis;
}

const writeLongTable = privateJob(
  async ({ path, source, title }: z.output<typeof longTable>, { study, onProgress }) => {
    const analysis = source === SHAPES ? null : analysisWithId(study, source);
    const tables = analysis
      ? runAnalysis(study, analysis, onProgress).finding().longTables
      : shapeTables(analysedShapes(shownStudy(study), { onProgress }));
    const table = tables.find((each) => each.title === title);
    if (!table)
      throw new InputError('The settings changed, and that table is gone. Export it again.');
    const { subset } = analysis ?? study.settings.shapes;
    await writeOutput(path, writeCsv(exportedWithin(built(table), subset)));
  },
);

const writeForRJob = privateJob(async (path: string, { study, onProgress }) => {
  const { writeForR } = await import('../export/writeArchives');
  await writeForR(path, study, onProgress);
});

export const statistics = {
  writeLongTable,
  writeForRJob,

  /** What the analysis with this id found. The answer's `name` is that id. */
  finding: job(z.string(), (name, { study, onProgress }) => {
    const analysis = analysisWithId(study, name);
    const computed = runAnalysis(study, analysis, onProgress);
    const finding = computed.finding();
    const { plots, warnings } = finding.plots();
    return {
      name,
      question: definitionOf(analysis).question,
      answer: finding.answer,
      warnings: withRemedies(analysedShapes(computed.study, { upTo: 'aligned' }), [
        ...computed.fit.warnings,
        ...finding.warnings,
        ...warnings,
      ]),
      tables: finding.tables,
      plots,
      longTables: finding.longTables.map(({ title }) => title),
      leadsWithTable: finding.leadsWithTable ?? false,
      axisCount: finding.axisCount ?? 0,
      toMirror: finding.toMirror ?? null,
    };
  }),

  /** The keys of the specimens whose exclusion would lift an analysis's refusal. */
  unusableSpecimens: job(longTable.shape.source, (source, { study, onProgress }) => {
    try {
      if (source === SHAPES) analysedShapes(shownStudy(study), { onProgress });
      else runAnalysis(study, analysisWithId(study, source), onProgress);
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
