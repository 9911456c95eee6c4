// Every table and figure that rests on estimated landmarks says so.
import { counted, listed } from '../../common/words';
import { hollowPointsSentence } from '../../figures/grids/changeGrids';
import { hollowSentence } from '../../figures/plots/specimenMarks';
import type { Superimposition } from '../../shape/Superimposition';
import type { CaptionedPlot, CaptionedTable } from '../Finding';
import { estimatedPoints } from './plots';

function estimatesSentence(fit: Superimposition): string {
  const labels = estimatedPoints(fit).map((point) => fit.points[point].label);
  if (labels.length === 0) return '';
  const specimens = counted(
    fit.estimated.filter(({ length }) => length > 0).length,
    fit.averaged ? 'average' : 'specimen',
  );
  return ` This rests partly on estimates of landmark${labels.length === 1 ? '' : 's'} ${listed(labels)}, in ${specimens}.`;
}

export function noteEstimatesOnTable(
  { table, caption }: CaptionedTable,
  fit: Superimposition,
): CaptionedTable {
  return { table, caption: caption + estimatesSentence(fit) };
}

export function noteEstimatesOnPlot(
  { plot, caption }: CaptionedPlot,
  fit: Superimposition,
): CaptionedPlot {
  const grids = plot.kind === 'grids' ? plot.changes : 'ends' in plot ? plot.ends : null;
  const markers = 'specimens' in plot ? hollowSentence(plot.specimens) : '';
  return {
    plot,
    caption: caption + estimatesSentence(fit) + markers + hollowPointsSentence(grids),
  };
}
