import { drawPlot, plotHeight } from '../../figures/Plot';
import { ANALYSES, ANALYSIS_TITLES, requestedAnalyses } from '../../study/analyses';
import type { ReadTable } from '../findings/Finding';
import { findingOf } from '../findings/findingOf';
import { built } from '../findings/tables';
import type { Block, ReportSection } from '../ReportSection';

const tableBlock = ({ table, reading }: ReadTable): Block => ({ table, caption: reading });

/** A section for each analysis that the study's settings ask for. */
export const statisticsSections: ReportSection[] = ANALYSES.map((name) => ({
  id: name,
  title: ANALYSIS_TITLES[name],
  applies: (study) => requestedAnalyses(study.settings.statistics).includes(name),
  build({ study, onProgress }) {
    const { answer, warnings, tables, plots, methods } = findingOf(study, name, onProgress);
    const figures = plots().map(({ plot, reading }) => ({
      figure: drawPlot(plot),
      height: plotHeight(plot),
      rigid: plot.kind === 'bars',
      caption: `${plot.title}. ${reading}`,
    }));
    const blocks = [
      { text: answer },
      ...warnings.map((warning) => ({ warning })),
      ...tables.slice(0, 1).map(tableBlock),
      ...figures,
      ...tables.slice(1).map(tableBlock),
    ];
    return { blocks, methods };
  },
  dataTables: ({ study, onProgress }) => findingOf(study, name, onProgress).longTables.map(built),
}));
