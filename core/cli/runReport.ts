import { resolve } from 'node:path';

import { allTables, assembleReport } from '../report/assembleReport';
import { reportHtml } from '../report/html/reportHtml';
import { updateSettings } from '../study/edits/edit';
import type { Study } from '../study/schema';
import { writeOutput } from '../workbench/disk/writeOutput';
import { reportMedia } from '../workbench/reportMedia';
import type { AnalysisFlags } from './flags/analysisFlags';
import { shapeChoiceOf } from './flags/namesInFlags';
import { studyFromFlags } from './flags/studyFromFlags';
import { type OutputFlags, printResult, printWarnings, terminalProgress } from './output';
import { printWithChrome } from './printWithChrome';

export interface ReportFlags extends AnalysisFlags, OutputFlags {
  out: string;
  from?: string;
  to?: string;
  exaggerate?: number;
  tables?: string;
}

/** A comparison given by flags replaces those saved in a project. */
function withComparison(study: Study, { from, to, exaggerate }: ReportFlags): Study {
  const exaggeration = exaggerate ?? study.settings.deform.exaggeration;
  const drawn = updateSettings('deform', { exaggeration })(study);
  if (from === undefined && to === undefined) return drawn;
  const comparison = {
    from: shapeChoiceOf(study, from ?? 'mean'),
    to: to === undefined ? null : shapeChoiceOf(study, to),
  };
  return updateSettings('report', { comparisons: [comparison] })(drawn);
}

/** The work of the `report` command. */
export async function runReport(file: string, flags: ReportFlags): Promise<void> {
  const opened = await studyFromFlags(file, flags);
  printWarnings(opened.warnings);
  const study = withComparison(opened.study, flags);
  const onProgress = terminalProgress('Reporting');
  // Nobody sees this report before it is written, so a section that fails must fail the command.
  const options = { media: reportMedia, onProgress, strict: true };
  const report = await assembleReport(study, options);
  const html = reportHtml(report);
  await writeOutput(flags.out, /\.pdf$/i.test(flags.out) ? await printWithChrome(html) : html);
  if (flags.tables !== undefined) {
    const { writeTables } = await import('../workbench/export/writeArchives');
    await writeTables(flags.tables, await allTables(study, options));
  }
  onProgress(1);

  const blocks = report.sections.flatMap((section) => section.blocks);
  const fromSections = blocks.flatMap((block) => ('warning' in block ? block.warning : []));
  const warnings = [...new Set([...report.warnings, ...fromSections])];
  printWarnings(warnings);
  const sections = report.sections.map(({ title }) => title);
  const result = { out: resolve(flags.out), sections, warnings: [...opened.warnings, ...warnings] };
  printResult(flags, result, () => `Wrote ${flags.out}: ${sections.join(', ')}`);
}
