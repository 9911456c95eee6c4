import type { Drawing } from '../Figure';
import { changeGrids, type Changes, gridColumns } from '../grids/changeGrids';
import { barFigure, type Bars } from './barFigure';
import { columnTicks } from './plotFrame';
import { type Scatter, scatterFigure } from './scatterFigure';
import { type Strip, stripFigure } from './stripFigure';
import { withAxisEnds } from './withAxisEnds';

/** A figure as plain data, which a worker thread can hand to the page. */
export type Plot =
  | ({ kind: 'scatter'; ends?: Changes | null } & Scatter)
  | ({ kind: 'strip'; ends?: Changes | null } & Strip)
  | ({ kind: 'bars' } & Bars)
  | { kind: 'grids'; title: string; changes: Changes };

export function drawPlot(plot: Plot): Drawing {
  if (plot.kind === 'bars') return barFigure(plot);
  if (plot.kind === 'grids') return changeGrids(plot.title, plot.changes);
  const main = plot.kind === 'scatter' ? scatterFigure(plot) : stripFigure(plot);
  return plot.ends ? withAxisEnds(main, plot.ends) : main;
}

/** A good height, in pixels, for a plot about 700 wide. */
export function plotHeight(plot: Plot): number {
  if (plot.kind === 'bars') {
    const labels = plot.bars.map(({ label }) => label);
    return columnTicks(labels, 700).slanted ? 300 : 220;
  }
  if (plot.kind !== 'grids') return plot.ends?.panels.length === 4 ? 430 : 350;
  const { panels } = plot.changes;
  const columns = gridColumns(panels.length);
  const { across, down } = panels[0].grid.lattice;
  const rows = Math.ceil(panels.length / columns);
  const height = Math.min(290, 520 / rows, Math.max(110, ((700 / columns) * down) / across));
  return Math.round(rows * (height + 24) + 16);
}
