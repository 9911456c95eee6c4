import { counted, listed } from '../../common/words';
import { hollowPointsSentence } from '../../figures/changeGrids';
import { hollowSentence } from '../../figures/specimenMarks';
import type { Superimposition } from '../../shape/Superimposition';
import type { Finding, ReadPlot } from './Finding';
import { estimatedPoints } from './plotParts';

type Told = Omit<Finding, 'warnings'>;

/** Says on every table and figure of a finding that it rests on estimates, where it does. */
export function markEstimates(told: Told, fit: Superimposition): Told {
  const labels = estimatedPoints(fit).map((point) => fit.points[point].label);
  if (labels.length === 0) return told;
  const specimens = counted(
    fit.estimated.filter(({ length }) => length > 0).length,
    fit.averaged ? 'average' : 'specimen',
  );
  const note = ` This rests partly on estimates of landmark${labels.length === 1 ? '' : 's'} ${listed(labels)}, in ${specimens}.`;
  const marked = ({ plot, reading }: ReadPlot): ReadPlot => {
    const grids = plot.kind === 'grids' ? plot.changes : 'ends' in plot ? plot.ends : null;
    const markers = 'specimens' in plot ? hollowSentence(plot.specimens) : '';
    return {
      plot,
      reading: reading + note + markers + hollowPointsSentence(grids),
    };
  };
  return {
    ...told,
    tables: told.tables.map(({ table, reading }) => ({ table, reading: reading + note })),
    plots: () => told.plots().map(marked),
  };
}
