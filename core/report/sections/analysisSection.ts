import type { CaptionedTable } from '../../analyses/Finding';
import { built } from '../../analyses/presentation/tables';
import { runAnalysis } from '../../analyses/runAnalysis';
import { nameOf } from '../../analyses/savedAnalysis';
import { drawPlot, plotHeight } from '../../figures/plots/Plot';
import type { Analysis, Study } from '../../study/schema';
import type { Block, ReportSection } from '../ReportSection';

/** The section of one of the study's analyses. */
export function analysisSection(study: Study, analysis: Analysis): ReportSection {
  const title = nameOf(study, analysis, 'title');
  // Exported, the tables of two analyses of one kind would have the same titles.
  const isOneOfSeveral = study.analyses.some(
    ({ id, kind, subset }) =>
      id !== analysis.id && kind === analysis.kind && subset === analysis.subset,
  );
  const named = <Titled extends { title: string }>(table: Titled): Titled =>
    isOneOfSeveral ? { ...table, title: `${title}: ${table.title}` } : table;
  const tableBlock = ({ table, caption }: CaptionedTable): Block => ({
    table: named(table),
    caption,
  });
  return {
    id: analysis.id,
    title,
    build({ onProgress }) {
      const finding = runAnalysis(study, analysis, onProgress).finding();
      const { answer, tables, methods } = finding;
      const { plots, warnings } = finding.plots();
      const figures = plots.map(({ plot, caption }) => ({
        figure: drawPlot(plot),
        height: plotHeight(plot),
        rigid: plot.kind === 'bars',
        caption: `${plot.title}. ${caption}`,
      }));
      const blocks = [
        { text: answer },
        ...[...finding.warnings, ...warnings].map((warning) => ({ warning })),
        ...tables.slice(0, 1).map(tableBlock),
        ...figures,
        ...tables.slice(1).map(tableBlock),
      ];
      return { blocks, methods };
    },
    dataTables: ({ onProgress }) =>
      runAnalysis(study, analysis, onProgress)
        .finding()
        .longTables.map((table) => built(named(table))),
  };
}
