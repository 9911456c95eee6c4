import { formatPercent } from '../../common/words';
import type { ShapePlane } from '../../stats/shapePlane';
import type { Specimen, Study } from '../../study/schema';
import type { Drawing } from '../Figure';
import { visibleFactor } from '../grids/changeGrids';
import { barFigure } from './barFigure';
import { groupsOf } from './groupMarks';
import { outlineSentence } from './groupOutlines';
import type { Plot } from './Plot';
import { extentOf } from './plotFrame';
import { hollowSentence, type Marked } from './specimenMarks';
import { trajectoryRoutes } from './trajectoryRoutes';

/** The components that a scree plot shows. */
export const SCREE_BARS = 20;

export type PlottedSpecimen = Marked['specimens'][number] &
  Pick<Specimen, 'classifiers'> & { estimatedPoints: readonly number[] };

/** Specimens on two principal components, to one scale so that distances can be trusted. */
export function pcaPlot(
  { axes, grid }: ShapePlane,
  specimens: readonly PlottedSpecimen[],
  study: Study,
): Plot & { kind: 'scatter' } {
  const { colourBy, outline, trajectory, exaggeration } = study.settings.shapes;
  const [x, y] = axes.map(({ scores }) => scores);
  const [xLabel, yLabel] = axes.map(({ name, share }) => `${name} (${formatPercent(share)})`);
  const [groups, along, by] = [colourBy, trajectory.along, trajectory.by].map((classifier) =>
    groupsOf(study, classifier, specimens),
  );
  const panels = axes.flatMap(({ name, scores, displacement }) =>
    extentOf(scores).flatMap((score, end) => {
      if (!grid || !displacement) return [];
      const [nodes, shape] = [displacement.nodes, displacement.shape].map((matrix) => ({
        ...matrix,
        data: matrix.data.map((value) => score * value),
      }));
      return {
        label: `${end === 0 ? 'Lowest' : 'Highest'} ${name}`,
        grid,
        displacement: { nodes, shape },
      };
    }),
  );
  const farthest = Math.max(...[x, y].flatMap((scores) => extentOf(scores)).map(Math.abs));
  const estimated = [...new Set(specimens.flatMap(({ estimatedPoints }) => estimatedPoints))];
  return {
    kind: 'scatter',
    title: 'Principal components',
    xLabel,
    yLabel,
    x,
    y,
    equalScales: true,
    specimens,
    groups,
    outline,
    recede: along !== null,
    routes: along ? trajectoryRoutes(x, y, { along, by, colouredBy: colourBy }) : [],
    ends: grid && { panels, factor: exaggeration ?? visibleFactor(farthest), estimated },
  };
}

/** How to read that plot. */
export function pcaCaption(study: Study, specimens: readonly PlottedSpecimen[]): string {
  const { outline, trajectory } = study.settings.shapes;
  const [along, by] = [trajectory.along, trajectory.by].map((name) =>
    name !== null && study.classifiers.includes(name) ? name : null,
  );
  return [
    'Specimens that lie close together have similar shapes.',
    outlineSentence(outline),
    along ? ` Lines follow ${by ? `each ${by}` : 'the mean'} through ${along}.` : '',
    hollowSentence(specimens),
  ].join('');
}

/** Each component's share of the variance; those that are not plotted recede. */
export function screeFigure({ shares, axes }: ShapePlane): Drawing {
  return barFigure({
    title: 'Scree plot',
    xLabel: 'Principal component',
    yLabel: 'Variance (%)',
    bars: Array.from(shares.subarray(0, SCREE_BARS), (share, i) => ({
      label: String(i + 1),
      value: 100 * share,
      muted: !axes.some(({ name }) => name === `PC${i + 1}`),
    })),
  });
}
